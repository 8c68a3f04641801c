//! The small languages inside a model file's strings.

use serde::Deserialize;

use crate::name::Name;

/// One name or a list of them.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "OneOrMany")]
pub struct Names {
    /// As they are written.
    pub texts: Vec<String>,
    /// The same again: those without a `*`, and those with one.
    exact: Vec<Name>,
    patterns: Vec<&'static str>,
    /// A bit for each exact one, which spares most searches.
    filter: u128,
    /// Equal for equal lists.
    pub key: Name,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a name or a list of names")]
enum OneOrMany {
    One(String),
    Many(Vec<String>),
}

impl From<OneOrMany> for Names {
    fn from(names: OneOrMany) -> Names {
        match names {
            OneOrMany::One(name) => Names::new(vec![name]),
            OneOrMany::Many(names) => Names::new(names),
        }
    }
}

impl Names {
    pub fn new(texts: Vec<String>) -> Names {
        let (patterns, exact): (Vec<Name>, Vec<Name>) =
            texts.iter().map(Name::from).partition(|name| name.contains('*'));
        Names {
            filter: exact.iter().fold(0, |all, &name| all | bit_of(name)),
            key: Name::from(&texts.join(";")),
            patterns: patterns.into_iter().map(Name::as_str).collect(),
            exact,
            texts,
        }
    }

    #[inline]
    pub fn has(&self, name: Name) -> bool {
        self.filter & bit_of(name) != 0 && self.exact.contains(&name)
    }

    #[inline]
    pub fn matches(&self, name: Name) -> bool {
        self.has(name) || self.patterns.iter().any(|pattern| matches(pattern, &name))
    }

    pub fn matches_text(&self, name: &str) -> bool {
        self.texts.iter().any(|pattern| matches(pattern, name))
    }
}

fn bit_of(name: Name) -> u128 {
    1 << (name.index() % 128)
}

/// Whether `name` fits `pattern`, where a `*` at either end is any text.
pub fn matches(pattern: &str, name: &str) -> bool {
    match (pattern.strip_prefix('*'), pattern.strip_suffix('*')) {
        (Some(""), _) => true,
        (Some(rest), Some(_)) => name.contains(&rest[..rest.len() - 1]),
        (Some(suffix), None) => name.ends_with(suffix),
        (None, Some(prefix)) => name.starts_with(prefix),
        (None, None) => name == pattern,
    }
}

/// A value at a call: `this`, `arg0`, `last`, `result` or `shutdown`, or with `.element` what it contains.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub struct Operand {
    pub place: Place,
    pub element: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Place {
    #[default]
    This,
    /// Counted from 0, without the receiver.
    Argument(u8),
    Last,
    Result,
    /// The end of the JVM, which is one object for all calls.
    Shutdown,
}

impl TryFrom<String> for Operand {
    type Error = String;

    fn try_from(text: String) -> Result<Operand, String> {
        let base = text.strip_suffix(".element");
        let place = match base.unwrap_or(&text) {
            "this" => Place::This,
            "last" => Place::Last,
            "result" => Place::Result,
            "shutdown" => Place::Shutdown,
            other => match other.strip_prefix("arg").and_then(|index| index.parse().ok()) {
                Some(index) => Place::Argument(index),
                None => {
                    return Err(format!(
                        "unknown operand `{text}`, expected `this`, `arg0`, `arg1` and so on, `last`, `result` or `shutdown`"
                    ));
                }
            },
        };
        Ok(Operand { place, element: base.is_some() })
    }
}

/// Where a task runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub enum RunsOn {
    /// Before the call returns, under the caller's locks.
    Caller,
    Ui,
    /// On the UI thread, and at once if the caller is on it.
    UiOrCaller,
    Background,
    /// Later, on a thread that is not known.
    Unknown,
    /// Wherever this executor, handler or dispatcher runs things.
    Executor(Operand),
}

impl TryFrom<String> for RunsOn {
    type Error = String;

    fn try_from(text: String) -> Result<RunsOn, String> {
        match text.as_str() {
            "caller" => Ok(RunsOn::Caller),
            "ui" => Ok(RunsOn::Ui),
            "ui-or-caller" => Ok(RunsOn::UiOrCaller),
            "background" => Ok(RunsOn::Background),
            "unknown" => Ok(RunsOn::Unknown),
            _ => Operand::try_from(text.clone()).map(RunsOn::Executor).map_err(|_| {
                format!(
                    "unknown thread `{text}`, expected `caller`, `ui`, `ui-or-caller`, `background`, `unknown` or an operand"
                )
            }),
        }
    }
}
