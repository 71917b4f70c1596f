//! The encoding that a file declares.

use std::ops::Range;
use std::path::Path;

use encoding_rs::{Encoding, UTF_8};
use tempra::input::{InputError, Mistake, decode, quoted, read_bytes};

/// Where the XML declaration names an encoding, if it does.
pub(crate) fn declared_encoding(text: &str) -> Option<Range<usize>> {
    let declaration = text.trim_start().starts_with("<?xml").then(|| text.split("?>").next())??;
    let after = declaration.find("encoding")?;
    let start = after + declaration[after..].find(['"', '\''])? + 1;
    Some(start..start + declaration[start..].find(['"', '\''])?)
}

/// Reads a file. Its declaration is believed only if the bytes are no kind of Unicode, since
/// editors change the encoding and leave that line alone.
pub(crate) fn read_text(path: &Path) -> Result<String, InputError> {
    let bytes = read_bytes(path)?;
    let beginning = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]);
    let label = declared_encoding(&beginning).filter(|_| std::str::from_utf8(&bytes).is_err());
    let text = match label.map(|label| &beginning[label]) {
        Some(label) => match Encoding::for_label_no_replacement(label.as_bytes()) {
            Some(encoding) if encoding.output_encoding() == UTF_8 => decode(&bytes),
            Some(encoding) => match encoding.decode_without_bom_handling(&bytes) {
                (text, false) => decode(text.as_bytes()),
                _ => Err(refuse(format!("the file is not in {}, as it says", quoted(label)))),
            },
            None => Err(refuse(format!("the encoding {} is not known", quoted(label)))),
        },
        None => decode(&bytes),
    };
    text.map_err(|error| error.in_file(path))
}

fn refuse(cause: String) -> InputError {
    Mistake::new(cause).at("line 1").help("save the file as UTF-8").into()
}
