//! Filling a page's template, in some language.

use std::fmt::Display;

use minijinja::value::Kwargs;
use minijinja::{Environment, Error, UndefinedBehavior, Value};
use tempra::input::InputError;
use tempra_ett::Language;

use crate::table::unwritable;

/// Every value is escaped. In the template, the function `_` does what `say!` does in Rust.
pub fn render(language: Language, template: &str, values: Value) -> Result<String, InputError> {
    let mut engine = Environment::new();
    engine.set_trim_blocks(true);
    engine.set_lstrip_blocks(true);
    engine.set_keep_trailing_newline(true);
    engine.set_undefined_behavior(UndefinedBehavior::SemiStrict);
    engine.add_global("language", language.code());
    engine.add_function("_", move |english: &str, places: Kwargs| say(language, english, &places));
    // The extension of this name is what turns escaping on.
    engine.render_named_str("page.html", template, values).map_err(unwritable)
}

fn say(language: Language, english: &str, places: &Kwargs) -> Result<String, Error> {
    let values = places.args().map(|name| Ok((name, places.get::<Value>(name)?)));
    let values: Vec<_> = values.collect::<Result<_, Error>>()?;
    let values: Vec<_> =
        values.iter().map(|(name, value)| (*name, value as &dyn Display)).collect();
    Ok(language.say(english, &values))
}
