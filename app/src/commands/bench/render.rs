//! A report as text, Markdown, CSV or JSON.

use std::iter::once;
use std::path::Path;

use clap::ValueEnum;
use serde_json::{Map, Value, json};
use tempra::input::Mistake;

use super::report::{Figures, Report};
use crate::console::output::extension;
use crate::console::table::Table;
use crate::error::Result;

#[derive(Clone, Copy, Debug, ValueEnum)]
pub enum Style {
    Text,
    #[value(alias = "md")]
    Markdown,
    Csv,
    Json,
}

impl Style {
    pub fn of_file(path: &Path) -> Result<Self> {
        match extension(path).as_str() {
            "" | "txt" => Ok(Self::Text),
            "md" | "markdown" => Ok(Self::Markdown),
            "csv" => Ok(Self::Csv),
            "json" => Ok(Self::Json),
            other => {
                let mistake = Mistake::new(format!("a report is not written as .{other}"));
                let help = "use .txt, .md, .csv or .json; the runs themselves go to --log";
                Err(mistake.help(help).in_file(path).into())
            }
        }
    }

    pub fn render(self, report: &Report) -> String {
        match self {
            Self::Text => text(report),
            Self::Markdown => markdown(report),
            Self::Csv => csv(report),
            Self::Json => format!("{:#}\n", json(report)),
        }
    }
}

/// The header, the instances and the total. `escape` is for the texts that users chose.
fn rows(report: &Report, blank: &str, escape: fn(&str) -> String) -> Vec<Vec<String>> {
    let row = |name: &str, cell: &dyn Fn(&Figures) -> Option<f64>| {
        let figure = |column: &Figures| match cell(column) {
            Some(value) => number(value, column.decimals),
            None => blank.to_owned(),
        };
        once(escape(name)).chain(report.columns.iter().map(figure)).collect()
    };
    let header = once("instance").chain(report.columns.iter().map(|column| column.name.as_str()));
    let instances = report.instances.iter().enumerate();
    once(header.map(escape).collect())
        .chain(instances.map(|(index, name)| row(name, &|column| column.cells[index])))
        .chain([row("total", &|column| column.total)])
        .collect()
}

fn number(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(zero) if zero.parse() == Ok(0.0) => zero.to_owned(),
        _ => text,
    }
}

fn notes(report: &Report) -> impl Iterator<Item = String> {
    once(format!("Run with {} {}", report.program, report.setup)).chain(report.notes.clone())
}

fn text(report: &Report) -> String {
    let mut table = Table::default().numbers(1..=report.columns.len());
    for row in rows(report, "-", str::to_owned) {
        table.row(row);
    }
    format!("{table}\n{}\n", notes(report).collect::<Vec<_>>().join("\n"))
}

fn markdown(report: &Report) -> String {
    let mut rows = rows(report, "-", escape_markdown);
    let rules = once("---").chain(report.columns.iter().map(|_| "---:"));
    rows.insert(1, rules.map(String::from).collect());
    let rows = rows.iter().map(|row| format!("| {} |\n", row.join(" | ")));
    let notes = notes(report).map(|note| format!("- {}\n", escape_markdown(&note)));
    rows.chain(["\n".into()]).chain(notes).collect()
}

fn escape_markdown(text: &str) -> String {
    let letters: Vec<_> = text.replace(char::is_control, " ").chars().collect();
    let mut escaped = String::new();
    for (at, &letter) in letters.iter().enumerate() {
        // Only at the start of a word can an underscore open emphasis.
        let opens = letter == '_' && (at == 0 || !letters[at - 1].is_alphanumeric());
        if opens || "\\`*[]<>|&~$".contains(letter) {
            escaped.push('\\');
        }
        escaped.push(letter);
    }
    escaped
}

fn csv(report: &Report) -> String {
    // A spreadsheet would run such a name as a formula.
    let defuse = |text: &str| match text.starts_with(['=', '+', '-', '@', '\t', '\r']) {
        true => format!("'{text}"),
        false => text.to_owned(),
    };
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows(report, "", defuse) {
        writer.write_record(row).expect("the rows are equally long");
    }
    let bytes = writer.into_inner().expect("memory can be written");
    String::from_utf8_lossy(&bytes).into_owned()
}

fn json(report: &Report) -> Value {
    let row = |name: &str, cell: &dyn Fn(&Figures) -> Option<f64>| {
        let figures = report.columns.iter().map(|column| {
            let value = cell(column).map(|value| match column.decimals {
                0 => json!(value as i64),
                _ => json!(value),
            });
            (column.name.clone(), json!(value))
        });
        once(("instance".into(), json!(name))).chain(figures).collect::<Map<_, _>>()
    };
    let instances = report.instances.iter().enumerate();
    let instances = instances.map(|(index, name)| row(name, &|column| column.cells[index]));
    json!({
        "setup": report.setup,
        "instances": instances.collect::<Vec<_>>(),
        "total": row("total", &|column| column.total),
        "missing": report.missing,
        "repeated": report.repeated,
    })
}
