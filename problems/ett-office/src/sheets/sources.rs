//! Finding the sheets of an instance in a workbook or a folder.

use std::path::{Path, PathBuf};

use tempra::input::{InputError, Mistake, nearest};
use tempra_ett::Language;

use super::draft::{Draft, Form, Read};
use super::forms::{FORMS, RARE};
use super::{enrolments, students};
use crate::table::names::key;
use crate::table::words::SHEETS;
use crate::table::{self, Sheet, Table, Titles, csv, workbook};

/// The sheets or files that have not been taken yet.
pub struct Sources {
    path: PathBuf,
    left: Vec<Source>,
    /// The languages in which sheets were named.
    languages: Vec<Language>,
}

struct Source {
    name: String,
    content: Content,
}

enum Content {
    Sheet(Box<Sheet>),
    Csv(PathBuf),
    /// A text file or a workbook in a folder, which counts only if it is named as a sheet.
    Other(PathBuf),
}

/// How well a name fits a kind of sheet, from the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    Mapped,
    Own,
    Usual,
    /// One of its words is a name of the sheet, as in `enrollments_2026`.
    Word,
}

impl Source {
    /// Spreadsheet programs export a sheet as "workbook-Sheet.csv".
    fn names(&self) -> [&str; 2] {
        let is_file = !matches!(self.content, Content::Sheet(_));
        [&self.name, self.name.rsplit('-').next().filter(|_| is_file).unwrap_or(&self.name)]
    }

    fn is_called(&self, name: &str) -> bool {
        let stem = Path::new(name).file_stem().unwrap_or_default().to_string_lossy();
        self.names().iter().any(|own| key(own) == key(name) || key(own) == key(&stem))
    }

    fn fit(&self, form: &Form, draft: &Draft<'_>) -> Option<Fit> {
        let ours = form.layout.name;
        let mut mappings = draft.sheet_names.iter();
        if let Some(mapping) = mappings.find(|mapping| self.is_called(&mapping.theirs[0])) {
            return (mapping.ours == ours).then_some(Fit::Mapped);
        }
        let has_word = |ours| {
            self.name.split(|c: char| !c.is_alphabetic()).any(|word| SHEETS.means(word, ours))
        };
        let is_known = self.names().iter().any(|name| !SHEETS.meanings(name).is_empty());
        if SHEETS.written(ours).any(|name| self.is_called(name)) {
            Some(Fit::Own)
        } else if self.names().iter().any(|name| SHEETS.means(name, ours)) {
            Some(Fit::Usual)
        } else {
            // "course_enrollments" holds enrolments.
            let mut exported = ["Enrolments", "Rooms", "Courses"].into_iter();
            (!is_known && exported.find(|name| has_word(name)) == Some(ours)).then_some(Fit::Word)
        }
    }

    fn open(self, titles: &Titles, warnings: &mut Vec<Mistake>) -> Result<Sheet, InputError> {
        match self.content {
            Content::Sheet(sheet) => Ok(*sheet),
            Content::Other(path) if !has_extension(&path, &["txt"]) => {
                table::open(&path, titles, warnings)
            }
            Content::Csv(path) | Content::Other(path) => csv::read(&path, titles),
        }
    }
}

fn has_extension(path: &Path, known: &[&str]) -> bool {
    known.iter().any(|known| path.extension().unwrap_or_default().eq_ignore_ascii_case(known))
}

/// The files in a folder that may be sheets, but for hidden files and editors' locks.
fn files(folder: &Path) -> Result<Vec<Source>, Mistake> {
    let unreadable = |error| Mistake::new(format!("cannot be read: {error}")).in_file(folder);
    let paths = folder.read_dir().map_err(unreadable)?.map(|entry| Ok(entry?.path()));
    let mut paths = paths.collect::<Result<Vec<_>, _>>().map_err(unreadable)?;
    paths.sort();
    let source = |path: PathBuf| {
        let name = path.file_stem()?.to_string_lossy().into_owned();
        let content = match has_extension(&path, &["txt", "xlsx", "ods", "xls"]) {
            true => Content::Other(path),
            false => Content::Csv(Some(path).filter(|path| csv::is_named(path))?),
        };
        (!name.starts_with(['.', '~'])).then_some(Source { name, content })
    };
    Ok(paths.into_iter().filter_map(source).collect())
}

fn titles(form: &Form, draft: &Draft<'_>) -> Titles {
    let mut titles = Titles::new(form.layout);
    titles.is_export = matches!(form.read, Read::Export(_));
    for mapping in &draft.column_names {
        mapping.theirs.iter().for_each(|name| titles.map(mapping.ours, name));
    }
    titles
}

impl Sources {
    pub fn list(path: &Path) -> Result<Self, InputError> {
        let left = if path.is_dir() {
            files(path)?
        } else if csv::is_named(path) {
            let mistake = Mistake::new("one CSV file cannot hold an instance");
            return Err(mistake
                .help("name the folder that holds courses.csv and the other sheets")
                .into());
        } else {
            let sheets = workbook::read(path)?.into_iter().filter(|sheet| !sheet.is_empty());
            sheets
                .map(|sheet| Source {
                    name: sheet.name.clone(),
                    content: Content::Sheet(sheet.into()),
                })
                .collect()
        };
        Ok(Self { path: path.to_owned(), left, languages: vec![Language::ENGLISH] })
    }

    /// The sheet of a kind, if there is one, and the titles to look for in it.
    pub fn take(
        &mut self,
        form: &Form,
        draft: &Draft<'_>,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Option<(Sheet, Titles)>, InputError> {
        let ours = form.layout.name;
        let Some((fit, source)) = self.choose(form, draft)? else { return Ok(None) };
        self.languages.extend(SHEETS.language_of(source.names()[1], ours));
        let (titles, name) = (titles(form, draft), source.name.clone());
        let sheet = source.open(&titles, warnings)?;
        if sheet.is_empty() {
            warnings.push(Mistake::new("the file is empty").in_file(&sheet.file));
            return Ok(None);
        }
        // Without its enrolments, a session's clashes would pass unseen.
        let is_sure = fit == Fit::Mapped
            || titles.is_export && fit < Fit::Word
            || fit == Fit::Own && !RARE.contains(&ours);
        if let (false, Err(error)) = (is_sure, Table::find(&sheet, &titles, &mut Vec::new()))
            && !(titles.is_export && titles.header(&sheet).is_some())
        {
            let mut warning = error.mistakes()[0].clone();
            warning.cause = format!("sheet {name:?} is not read as {ours}: {}", warning.cause);
            warnings.push(warning);
            return Ok(None);
        }
        if fit > Fit::Own {
            let help = format!("the setting \"{ours} sheet\" confirms this, or names another");
            warnings.push(Mistake::new(format!("sheet {name:?} is read as {ours}")).help(help));
        }
        Ok(Some((sheet, titles)))
    }

    fn choose(&mut self, form: &Form, draft: &Draft<'_>) -> Result<Option<(Fit, Source)>, Mistake> {
        let ours = form.layout.name;
        let rank = |source: &Source| {
            Some((source.fit(form, draft)?, matches!(source.content, Content::Other(_))))
        };
        let mut ranked: Vec<_> = self
            .left
            .iter()
            .zip(0..)
            .filter_map(|(source, at)| Some((rank(source)?, at)))
            .collect();
        ranked.sort();
        let is_mapped = ranked.first().is_some_and(|((fit, _), _)| *fit == Fit::Mapped);
        if let Some(mapping) =
            draft.sheet_names.iter().find(|mapping| mapping.ours == ours && !is_mapped)
        {
            let mistake = Mistake::new(format!("there is no sheet {:?}", mapping.theirs[0]));
            let names = self.left.iter().map(|source| source.name.as_str());
            return Err(mapping.place.blame(table::unknown(mistake, &mapping.theirs[0], names)));
        }
        match ranked[..] {
            [] => Ok(None),
            [(best, one), (next, other), ..] if best == next => {
                let [one, other] = [one, other].map(|at: usize| &self.left[at].name);
                let cause = format!("there are two sheets {ours}: {one:?} and {other:?}");
                Err(Mistake::new(cause).help(format!(
                    "remove or rename one, or name one in the setting \"{ours} sheet\""
                )))
            }
            [((fit, _), at), ..] => Ok(Some((fit, self.left.remove(at)))),
        }
    }

    /// The sheets after the settings. Their order in a file does not change the instance.
    pub fn take_all(
        mut self,
        draft: &Draft<'_>,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Vec<(&'static Form, Sheet, Titles)>, InputError> {
        let mut found = Vec::new();
        for form in FORMS.into_iter().skip(1) {
            let mut sheet = self.take(form, draft, warnings)?;
            if sheet.is_none() && matches!(form.read, Read::Export(_)) {
                sheet = self.take_students_with_courses(draft, warnings)?;
            }
            found.extend(sheet.map(|(sheet, titles)| (form, sheet, titles)));
        }
        let has = |name: &str| found.iter().any(|(form, ..)| form.layout.name == name);
        let mut mistakes = self.judge_strangers(has, warnings);
        if mistakes.is_empty() && !has("Courses") && !has("Enrolments") {
            let cause = "there is no sheet Courses or Enrolments (in a folder, courses.csv or enrolments.csv)";
            mistakes.push(
                Mistake::new(cause)
                    .help("`tempra init session.xlsx` writes an instance to start from"),
            );
        }
        table::check(mistakes).map(|()| found)
    }

    /// A list of students with their courses is often called Students.
    fn take_students_with_courses(
        &mut self,
        draft: &Draft<'_>,
        warnings: &mut Vec<Mistake>,
    ) -> Result<Option<(Sheet, Titles)>, InputError> {
        let Some((_, source)) = self.choose(&students::FORM, draft)? else { return Ok(None) };
        let (titles, name) = (titles(&enrolments::FORM, draft), source.name.clone());
        let again = match &source.content {
            Content::Sheet(_) => None,
            Content::Csv(path) => Some(Content::Csv(path.clone())),
            Content::Other(path) => Some(Content::Other(path.clone())),
        };
        let sheet = source.open(&titles, &mut Vec::new())?;
        let table = Table::find(&sheet, &titles, &mut Vec::new());
        let is_rivalry = |error: InputError| error.mistakes()[0].cause.starts_with("both");
        if table.map_or_else(is_rivalry, |table| enrolments::names_courses(&table)) {
            warnings.push(Mistake::new(format!("sheet {name:?} is read as Enrolments")));
            return Ok(Some((sheet, titles)));
        }
        self.left.push(Source { name, content: again.unwrap_or(Content::Sheet(sheet.into())) });
        Ok(None)
    }

    /// Reading on without a misspelt sheet would drop all of its rules.
    fn judge_strangers(
        &self,
        has: impl Fn(&str) -> bool,
        warnings: &mut Vec<Mistake>,
    ) -> Vec<Mistake> {
        let names = FORMS.map(|form| form.layout.name);
        let absent = names.into_iter().filter(|name| !has(name));
        let absent: Vec<_> = absent
            .flat_map(|name| self.languages.iter().map(|&language| SHEETS.word(language, name)))
            .collect();
        let mut mistakes = Vec::new();
        for source in &self.left {
            let name = &source.name;
            let is_one_of = |kinds: &[&str]| {
                kinds.iter().any(|kind| source.names().iter().any(|name| SHEETS.means(name, kind)))
            };
            if is_one_of(&["Start here", "Notes"])
                || matches!(source.content, Content::Other(_)) && !is_one_of(&names)
            {
                continue;
            }
            match nearest(name, absent.iter().copied()).filter(|_| SHEETS.meanings(name).is_empty())
            {
                Some(near) => {
                    let help = format!("did you mean {near:?}? If not, choose a name less like it");
                    mistakes.push(Mistake::new(format!("unknown sheet {name:?}")).help(help));
                }
                None => {
                    let warning = Mistake::new(format!("unknown sheet {name:?} is not read"));
                    let help = format!(
                        "the sheets are {}; a setting such as \"Enrolments sheet\" gives one another name",
                        names.join(", ")
                    );
                    warnings.push(warning.help(help).in_file(&self.path));
                }
            }
        }
        mistakes
    }
}
