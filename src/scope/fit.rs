//! Whether classes could have been compiled from a text, for when the file's time cannot tell.
//!
//! It compares what matters to the analysis: on which lines there is code, what is locked there, and
//! what is called. An edit that changes none of that, such as a new constant, goes unnoticed.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::words::{Word, words};
use crate::input::{self, Origin};
use crate::lift::ir::{Access, Class, OpKind, Value};
use crate::lift::lift;
use crate::report::code_lines;

const SYNCHRONIZED: &str = "synchronized";
/// Java's words that a `(` follows without a call.
const NOT_CALLS: [&str; 15] = [
    "if", "else", "for", "while", "switch", "case", "when", "try", "catch", "return", "throw", "assert",
    "yield", "this", "super",
];

/// What the classes of one source file say about it.
#[derive(Default)]
pub struct Compiled {
    /// Every line with code, and what it calls or locks.
    lines: BTreeMap<usize, Vec<Use>>,
    methods: BTreeSet<&'static str>,
    fields: BTreeSet<&'static str>,
    synchronized_methods: usize,
}

struct Use {
    /// The method that is called, or `synchronized`.
    name: &'static str,
    /// The field that holds the receiver or the monitor.
    subject: Option<&'static str>,
}

impl Compiled {
    /// `None` if the classes cannot be read or have no line numbers.
    pub fn read(origins: &[&Origin]) -> Option<Compiled> {
        let files: BTreeSet<PathBuf> = origins.iter().map(|origin| origin.file.to_path_buf()).collect();
        let found = input::read(&Vec::from_iter(files), true, &lift).ok()?;
        let mut compiled = Compiled::default();
        for (origin, class) in found.classes {
            if origins.iter().any(|own| own.file == origin.file && own.entry == origin.entry) {
                compiled.add(&*class.ok()?);
            }
        }
        (!compiled.lines.contains_key(&0)).then_some(compiled)
    }

    fn add(&mut self, class: &Class) {
        self.fields.extend(class.refs.fields.iter().map(|field| field.name.as_str()));
        for method in &class.methods {
            self.methods.insert(method.name.as_str());
            let access = method.access & (Access::SYNCHRONIZED | Access::SYNTHETIC);
            self.synchronized_methods += usize::from(access == Access::SYNCHRONIZED);
            let body = &method.body;
            // Kotlin's accessors and the like have no line even in a class that has lines.
            for op in body.ops.iter().filter(|op| op.line > 0 || method.is_constructor()) {
                let uses = self.lines.entry(op.line.into()).or_default();
                let name = match op.kind {
                    OpKind::MonitorEnter => SYNCHRONIZED,
                    OpKind::Call(callee, _) => class.refs.methods[usize::from(callee)].name.as_str(),
                    _ => continue,
                };
                let subject =
                    body.operands(op).first().and_then(|&value| match body.value(body.uncast(value)) {
                        Value::Static(field) | Value::Field(_, field) => {
                            Some(class.refs.fields[usize::from(field)].name.as_str())
                        }
                        _ => None,
                    });
                // The source does not spell a compiler's own field, such as a captured `val$lock`.
                uses.push(Use { name, subject: subject.filter(|field| !field.contains('$')) });
            }
        }
    }

    /// `committed` is the last version of the file, whose code may be dead and so not compiled.
    pub fn fits(&self, text: &str, is_java: bool, committed: &str) -> bool {
        let code = code_lines(text);
        // Compilers put their own code on line 1. Kotlin numbers inlined code past the file's end.
        let is_on_code = |line: usize| code.get(line - 1).map_or(!is_java, |code| !code.is_empty());
        if !self.lines.range(2..).all(|(&line, _)| is_on_code(line)) {
            return false;
        }
        let committed: BTreeSet<String> = code_lines(committed).into_iter().collect();
        let mut modifiers = 0;
        for (line, number) in code.iter().zip(1..) {
            let may_be_dead = !self.lines.contains_key(&number) && committed.contains(line);
            for word in words(line) {
                if !word.after.starts_with('(') {
                    modifiers += usize::from(is_java && word.text == SYNCHRONIZED);
                } else if (is_java || word.text == SYNCHRONIZED)
                    && !may_be_dead
                    && !self.explains(&word, statement_around(&code, number))
                {
                    return false;
                }
            }
        }
        !is_java || (modifiers == self.synchronized_methods && self.has_only_monitors_of(&code))
    }

    fn has_only_monitors_of(&self, code: &[String]) -> bool {
        let is_written = |line: usize| {
            line <= code.len()
                && statement_around(code, line).any(|line| code[line - 1].contains(SYNCHRONIZED))
        };
        let mut locking =
            self.lines.iter().filter(|(_, uses)| uses.iter().any(|used| used.name == SYNCHRONIZED));
        // Annotation processors such as Lombok add monitors of their own.
        let is_processed = code.iter().any(|line| line.contains("lombok"));
        is_processed || locking.all(|(&line, _)| is_written(line))
    }

    /// Whether `word`, which a `(` follows, is called, locked or declared as the source has it.
    fn explains(&self, word: &Word, statement: RangeInclusive<usize>) -> bool {
        if !word.text.starts_with(char::is_lowercase) || NOT_CALLS.contains(&word.text) {
            return true;
        }
        let uses = self.lines.range(statement).flat_map(|(_, uses)| uses);
        // A call to a private method of another class can go through an accessor such as `access$000`.
        let mut namesakes = uses.filter(|used| used.name == word.text || used.name.contains('$'));
        let subject = subject(word).filter(|name| self.fields.contains(name));
        let is_used = namesakes.any(|used| {
            used.name != word.text || subject.zip(used.subject).is_none_or(|(written, used)| written == used)
        });
        let is_keyword = |before: Word| before.after.trim().is_empty() && NOT_CALLS.contains(&before.text);
        let follows_type = word.before.ends_with(|last: char| last.is_alphanumeric() || "_>]".contains(last))
            && !word.before.ends_with("->")
            && !words(word.before).last().is_some_and(is_keyword);
        is_used || follows_type && self.methods.contains(word.text)
    }
}

/// The `b` of `a.b.call(` and of `synchronized (a.b)`.
fn subject<'a>(word: &Word<'a>) -> Option<&'a str> {
    let expression = match word.text {
        SYNCHRONIZED => word.after.split_once(')')?.0,
        _ => word.before.strip_suffix('.')?,
    };
    words(expression).last().filter(|last| last.after.is_empty()).map(|last| last.text)
}

/// Compilers differ in which line of a long statement they give to its parts.
fn statement_around(code: &[String], number: usize) -> RangeInclusive<usize> {
    let ends_statement = |line: &String| line.ends_with([';', '{', '}']);
    let first = code[..number - 1].iter().rposition(ends_statement).map_or(1, |before| before + 2);
    first..=code[number - 1..].iter().position(ends_statement).map_or(code.len(), |more| number + more)
}
