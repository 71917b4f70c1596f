//! The frame of an `.exam` file: headings in brackets, each followed by its lines.

use tempra::input::{Line, Lines, Mistake, quoted};

const ORDER: &str = "the sections are [Exams:n], [Periods:n], [Rooms:n], [PeriodHardConstraints], \
                     [RoomHardConstraints] and [InstitutionalWeightings], in this order";

pub(super) struct Sections<'a>(Lines<'a>);

impl<'a> Sections<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(Lines::new(text).separated_by(&[',']))
    }

    /// The items of the section `[name:n]`, of which there must be n, from 1 to `most`.
    pub fn counted<T>(
        &mut self,
        name: &str,
        most: usize,
        item: impl FnMut(&mut Line<'a>) -> Result<T, Mistake>,
    ) -> Result<Vec<T>, Mistake> {
        let (heading, count) = self.heading(name, &format!("[{name}:n]"))?;
        let things = name.to_lowercase();
        let Some(announced) = count.parse().ok().filter(|n| (1..=most).contains(n)) else {
            let count = quoted(count);
            let cause = format!("the number of {things} must be from 1 to {most}, not {count}");
            return Err(heading.mistake(cause));
        };
        let found = self.0.clone().take_while(|line| !is_heading(line)).count();
        if found != announced {
            let cause = format!("{announced} {things} are announced, but {found} lines follow");
            let help = "correct the number, and check that the file is complete";
            return Err(heading.mistake(cause).help(help));
        }
        self.items(item)
    }

    /// The items of the section `[name]`, however many.
    pub fn open<T>(
        &mut self,
        name: &str,
        item: impl FnMut(&mut Line<'a>) -> Result<T, Mistake>,
    ) -> Result<Vec<T>, Mistake> {
        self.heading(name, &format!("[{name}]"))?;
        self.items(item)
    }

    /// Checks that no section is left.
    pub fn end(mut self) -> Result<(), Mistake> {
        self.0.next().map_or(Ok(()), |line| {
            let cause = format!("the file should end before {}", quoted(line.text()));
            Err(line.mistake(cause).help(ORDER))
        })
    }

    /// The heading of the section `name`, and what stands after its colon.
    fn heading(&mut self, name: &str, form: &str) -> Result<(Line<'a>, &'a str), Mistake> {
        let line = self.0.require(form)?;
        let inside = line.text().strip_prefix('[');
        let inside = inside.and_then(|text| text.strip_suffix(']')).unwrap_or("");
        let (found, count) = inside.split_once(':').unwrap_or((inside, ""));
        if !found.trim().eq_ignore_ascii_case(name) {
            let cause = format!("{form} should stand here, not {}", quoted(line.text()));
            return Err(line.mistake(cause).help(ORDER));
        }
        Ok((line, count.trim()))
    }

    fn items<T>(
        &mut self,
        mut item: impl FnMut(&mut Line<'a>) -> Result<T, Mistake>,
    ) -> Result<Vec<T>, Mistake> {
        let mut items = Vec::new();
        while let Some(mut line) = self.0.peek().filter(|line| !is_heading(line)) {
            self.0.next();
            items.push(item(&mut line)?);
            line.end()?;
        }
        Ok(items)
    }
}

fn is_heading(line: &Line) -> bool {
    line.text().starts_with('[')
}
