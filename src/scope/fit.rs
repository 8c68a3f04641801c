//! Whether classes could have been compiled from a text, for when the file's time cannot tell.
//!
//! It compares what matters to the analysis: on which lines there is code, what is locked there, and
//! what is called. An edit that changes none of that, such as a new constant, goes unnoticed.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;
use std::path::PathBuf;

use super::words::{Word, words};
use crate::file_name::Language;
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
    /// Those that the code uses.
    fields: BTreeSet<&'static str>,
    declared_fields: Vec<&'static str>,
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
        let found = input::read(&Vec::from_iter(files), true, &|bytes| lift(bytes, None)).ok()?;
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
        self.declared_fields.extend(class.fields.iter().map(|field| field.name.as_str()));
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
    pub fn fits(&self, text: &str, language: Language, committed: &str) -> bool {
        let (code, is_java) = (code_lines(text, language), language == Language::Java);
        // Compilers put their own code on line 1. Kotlin numbers inlined code past the file's end.
        let is_on_code = |line: usize| code.get(line - 1).map_or(!is_java, |code| !code.is_empty());
        if !self.lines.range(2..).all(|(&line, _)| is_on_code(line)) {
            return false;
        }
        let committed: BTreeSet<String> = code_lines(committed, language).into_iter().collect();
        let (mut modifiers, switched_off) = (0, self.switched_off(&code));
        for (line, number) in code.iter().zip(1..) {
            let may_be_dead = !self.lines.contains_key(&number)
                && (committed.contains(line) || switched_off.iter().any(|lines| lines.contains(&number)));
            for word in words(line) {
                if !word.after.starts_with('(') {
                    modifiers += usize::from(is_java && word.text == SYNCHRONIZED);
                } else if (is_java || word.text == SYNCHRONIZED)
                    && !may_be_dead
                    && !self.explains(&word, &code, number)
                {
                    return false;
                }
            }
        }
        !is_java || (modifiers == self.synchronized_methods && self.has_only_monitors_of(&code))
    }

    /// The lines of each `if` on a constant for which there is no code, as with `if (DEBUG)`.
    fn switched_off(&self, code: &[String]) -> Vec<RangeInclusive<usize>> {
        let is_constant = |term: &str| {
            let path = term.trim().trim_start_matches('!');
            let name = path.rsplit('.').next().unwrap_or(path);
            path.chars().all(|letter| letter.is_alphanumeric() || "_.".contains(letter))
                && (name == "false"
                    || (name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)))
        };
        let tests_constant = |line: &String| {
            let keyword = words(line).next().filter(|first| first.text == "if");
            let condition = keyword.and_then(|keyword| keyword.after.strip_prefix('('));
            condition.and_then(|rest| rest.split([')', '&']).next()).is_some_and(is_constant)
        };
        let heads = (1..)
            .zip(code)
            .filter(|&(number, line)| !self.lines.contains_key(&number) && tests_constant(line));
        heads.map(|(number, _)| number..=end_of_statement(code, number)).collect()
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
    fn explains(&self, word: &Word, code: &[String], number: usize) -> bool {
        if !word.text.starts_with(char::is_lowercase) || NOT_CALLS.contains(&word.text) {
            return true;
        }
        let statement = statement_around(code, number);
        let uses = self.lines.range(statement.clone()).flat_map(|(_, uses)| uses);
        // A call to a private method of another class can go through an accessor such as `access$000`.
        let mut namesakes = uses.filter(|used| used.name == word.text || used.name.contains('$'));
        let subject = subject(word).filter(|name| self.fields.contains(name));
        let is_used = namesakes.any(|used| {
            let is_same = |(written, used)| written == used || self.is_variable(written, code);
            used.name != word.text || subject.zip(used.subject).is_none_or(is_same)
        });
        let earlier_lines = code[statement.start() - 1..number - 1].iter().map(String::as_str);
        let before = earlier_lines.chain([word.before]).rfind(|text| !text.is_empty()).unwrap_or_default();
        is_used || ends_in_type(before) && self.methods.contains(word.text)
    }

    /// Whether the text declares the name more often than the classes have it as a field.
    fn is_variable(&self, name: &str, code: &[String]) -> bool {
        let declares =
            |word: &Word| word.text == name && !word.after.starts_with('(') && ends_in_type(word.before);
        let declarations = code.iter().flat_map(|line| words(line)).filter(declares).count();
        declarations > self.declared_fields.iter().filter(|&&field| field == name).count()
    }
}

/// Whether a name that follows the text is being declared.
fn ends_in_type(text: &str) -> bool {
    let is_keyword = |last: Word| last.after.is_empty() && NOT_CALLS.contains(&last.text);
    text.ends_with(|last: char| last.is_alphanumeric() || "_>]".contains(last))
        && !text.ends_with("->")
        && !words(text).last().is_some_and(is_keyword)
}

/// The last line of the statement that begins on this one, with its block.
fn end_of_statement(code: &[String], first: usize) -> usize {
    let mut depth = 0;
    let is_last = |line: &String| {
        let mut closes = false;
        for brace in line.chars().filter(|letter| "{}".contains(*letter)) {
            depth += if brace == '{' { 1 } else { -1 };
            closes |= depth <= 0;
        }
        closes || (depth == 0 && line.ends_with(';'))
    };
    code[first - 1..].iter().position(is_last).map_or(code.len(), |more| first + more)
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
