//! The content lines of RFC 5545: escaping, folding and unfolding.

/// The octets that a line may have before its line break.
const WIDTH: usize = 75;

/// A property's name, and its value as it stands in the file.
pub type Property = (&'static str, String);

/// A value of type TEXT. The format has an escape for line breaks, but for no other control
/// character.
pub fn text(value: &str) -> String {
    let mut escaped = String::with_capacity(value.len());
    for letter in value.replace("\r\n", "\n").chars() {
        match letter {
            '\\' | ';' | ',' => escaped.extend(['\\', letter]),
            '\n' => escaped.push_str("\\n"),
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}

/// Appends a line, folded between characters.
pub fn push(file: &mut String, name: &str, value: &str) {
    let mut width = 0;
    for letter in name.chars().chain([':']).chain(value.chars()) {
        if width + letter.len_utf8() > WIDTH {
            file.push_str("\r\n ");
            width = 1;
        }
        file.push(letter);
        width += letter.len_utf8();
    }
    file.push_str("\r\n");
}

/// The file with each property on one line.
pub fn unfold(file: &str) -> String {
    file.replace("\r\n", "\n").replace("\n ", "").replace("\n\t", "")
}
