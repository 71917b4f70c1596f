//! Files that LibreOffice has opened and saved again.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use tempra_ett_office::sheets::Book;
use tempra_ett_office::{Timetable, read_solution};

use crate::support::*;

/// Saves `files` in `format`, in a new folder within `folder`.
pub fn save_as(folder: &Folder, format: &str, files: &[&Path]) -> PathBuf {
    let saved = folder.path().join(format!("as-{}", format.split(':').next().unwrap()));
    let output = Command::new("soffice")
        .arg(format!("-env:UserInstallation=file://{}/profile", folder.path().display()))
        .args(["--headless", "--convert-to", format, "--outdir"])
        .arg(&saved)
        .args(files)
        .output()
        .expect("LibreOffice is installed");
    assert!(output.status.success(), "{output:?}");
    saved
}

#[test]
#[ignore = "needs LibreOffice"]
fn instances_and_timetables_keep_their_meaning() {
    let folder = Folder::new();
    let (template, odd) = (Folder::template().instance(), odd_session());
    let solution = random(&odd, 1);
    let files = [
        folder.write("template.xlsx", Book::template().to_xlsx().unwrap()),
        folder.write("odd.xlsx", Book::of(&odd).unwrap().to_xlsx().unwrap()),
        folder.write("timetable.xlsx", Timetable::new(&odd, &solution).to_xlsx().unwrap()),
    ];
    for format in ["xlsx", "ods", "xls"] {
        let saved = save_as(&folder, format, &files.each_ref().map(PathBuf::as_path));
        let path = |name: &str| saved.join(name).with_extension(format);
        assert_eq!(content(&read(&path("template"))), content(&template), "{format}");
        assert_eq!(content(&read(&path("odd"))), content(&odd), "{format}");
        assert_eq!(
            read_solution(&odd, &path("timetable"), &mut Vec::new()).as_ref(),
            Ok(&solution)
        );
    }
    // Every sheet as the screen shows it, with semicolons, in Windows-1252.
    let csv = "csv:Text - txt - csv (StarCalc):59,34,1,1,,0,false,true,true,false,false,-1";
    let saved = save_as(&folder, csv, &[&files[0]]);
    assert_eq!(fs::read_dir(&saved).unwrap().count(), 12);
    assert_eq!(content(&read(&saved)), content(&template));
}
