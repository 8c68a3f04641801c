//! Styles and line wrapping for a terminal, and the lines that go to standard error.

use std::time::Duration;

use anstyle::{AnsiColor, Style};

use super::escape::printable;
use super::{Level, Report, words};
use crate::finding::Notice;

pub const WIDTH: usize = 100;

pub const PLAIN: Style = Style::new();
pub const BOLD: Style = Style::new().bold();
pub const DIM: Style = Style::new().dimmed();
pub const GUTTER: Style = AnsiColor::Blue.on_default().bold();
pub const ERROR: Style = AnsiColor::Red.on_default().bold();
pub const WARNING: Style = AnsiColor::Yellow.on_default().bold();
pub const HELP: Style = AnsiColor::Green.on_default().bold();

/// The only way by which text gets to a terminal, so that it makes all text [`printable`].
#[derive(Clone, Copy)]
pub struct Painter {
    pub colour: bool,
}

impl Painter {
    pub fn paint(self, style: Style, text: &str) -> String {
        let text = printable(text);
        if self.colour && !text.is_empty() { format!("{style}{text}{style:#}") } else { text }
    }

    /// Text with code in backticks, which gets a colour of its own.
    pub fn prose(self, style: Style, text: &str) -> String {
        let code = style.fg_color(Some(AnsiColor::Cyan.into()));
        let pieces: Vec<&str> = text.split('`').collect();
        let painted = pieces.iter().enumerate().map(|(index, piece)| match index % 2 {
            0 => self.paint(style, piece),
            _ if index + 1 == pieces.len() => self.paint(style, &format!("`{piece}")),
            _ => self.paint(code, &format!("`{piece}`")),
        });
        painted.collect()
    }
}

/// Breaks `text` at spaces, but not inside backticks.
pub fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut in_code = false;
    let is_break = |c: char| {
        in_code ^= c == '`';
        c == ' ' && !in_code
    };
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(is_break) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// `warning: ...` or `note: ...`, safe for a terminal, with no line end.
pub fn notice_line(notice: &Notice, colour: bool) -> String {
    let painter = Painter { colour };
    let level = words::notice_level(notice.kind);
    let label = painter.paint(if level == "warning" { WARNING } else { BOLD }, &format!("{level}:"));
    format!("{label} {}", painter.prose(PLAIN, &notice.message))
}

/// The last line of a run, with no line end: classes, findings, what was hidden, and time.
pub fn closing_line(report: &Report, elapsed: Duration) -> String {
    let total = report.findings.len();
    let errors = report.findings.iter().filter(|finding| Level::of(finding) == Level::Error).count();
    let found = match (total, errors) {
        (0, _) => "no findings".to_owned(),
        (_, 0) => words::count(total, "finding"),
        _ => format!("{} ({})", words::count(total, "finding"), words::count(errors, "error")),
    };
    let classes = words::count(report.classes, "class");
    let mut line = format!("Checked {classes} in {:.2} s: {found}.", elapsed.as_secs_f64());
    line.extend(hidden_sentences(report).iter().flat_map(|sentence| [" ", sentence]));
    line
}

pub fn hidden_sentences(report: &Report) -> Vec<String> {
    let hidden = report.hidden;
    let reasons = [
        (hidden.baselined, "in the baseline"),
        (hidden.silenced, "silenced by comments"),
        (hidden.excluded, "in excluded packages"),
    ];
    let reasons: Vec<String> = reasons
        .iter()
        .filter(|(number, _)| *number > 0)
        .map(|(number, why)| format!("{number} {why}"))
        .collect();
    let not_shown = (!reasons.is_empty()).then(|| format!("Hidden: {}.", reasons.join(", ")));
    let gone = hidden.gone.filter(|&gone| gone > 0).map(|gone| {
        format!(
            "{} of the baseline {} gone.",
            words::count(gone, "finding"),
            if gone == 1 { "is" } else { "are" }
        )
    });
    not_shown.into_iter().chain(gone).collect()
}
