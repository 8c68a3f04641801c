//! The pages of `docs/rules/`: the one source of `impasse explain`, SARIF's help and the hint at a fix.
//!
//! A page is a heading, a one-sentence summary, a description, and sections of which one is `## Fix`.

use super::terminal::{BOLD, DIM, HELP, PLAIN, Painter};
use crate::rule::Rule;

#[derive(Clone, Copy)]
pub struct RulePage {
    pub markdown: &'static str,
}

impl RulePage {
    pub fn of(rule: Rule) -> RulePage {
        let markdown = match rule {
            Rule::Deadlock => include_str!("../../docs/rules/deadlock.md"),
            Rule::WaitDeadlock => include_str!("../../docs/rules/wait-deadlock.md"),
            Rule::SelfDeadlock => include_str!("../../docs/rules/self-deadlock.md"),
            Rule::ClassInitDeadlock => include_str!("../../docs/rules/class-init-deadlock.md"),
            Rule::LockLeak => include_str!("../../docs/rules/lock-leak.md"),
            Rule::LockLevel => include_str!("../../docs/rules/lock-level.md"),
            Rule::Lockless => include_str!("../../docs/rules/lockless.md"),
            Rule::CallbackUnderLock => include_str!("../../docs/rules/callback-under-lock.md"),
            Rule::UiBlocking => include_str!("../../docs/rules/ui-blocking.md"),
            Rule::UiStarvation => include_str!("../../docs/rules/ui-starvation.md"),
            Rule::UiIpc => include_str!("../../docs/rules/ui-ipc.md"),
            Rule::UiIo => include_str!("../../docs/rules/ui-io.md"),
            Rule::UiRegex => include_str!("../../docs/rules/ui-regex.md"),
            Rule::UiLock => include_str!("../../docs/rules/ui-lock.md"),
        };
        RulePage { markdown }
    }

    pub fn summary(self) -> String {
        self.paragraphs().nth(1).unwrap_or_default()
    }

    pub fn description(self) -> String {
        self.paragraphs().nth(2).unwrap_or_default()
    }

    pub fn fix(self) -> String {
        self.paragraphs().skip_while(|paragraph| paragraph != "## Fix").nth(1).unwrap_or_default()
    }

    /// By lines, since git may check the pages out with CRLF.
    fn paragraphs(self) -> impl Iterator<Item = String> {
        let mut lines = self.markdown.lines().peekable();
        std::iter::from_fn(move || {
            lines.peek()?;
            Some(lines.by_ref().take_while(|line| !line.is_empty()).collect::<Vec<_>>().join(" "))
        })
    }
}

/// The rule's page for a terminal.
pub fn explain(rule: Rule, colour: bool) -> String {
    let painter = Painter { colour };
    let mut page = String::new();
    let mut in_code = false;
    for line in RulePage::of(rule).markdown.lines() {
        if line.starts_with("```") {
            in_code = !in_code;
            continue;
        }
        page += &match (in_code, line.strip_prefix('#')) {
            (true, _) => format!("    {line}").trim_end().to_owned(),
            (false, Some(heading)) => painter.paint(HELP, heading.trim_matches(['#', ' ', '`'])),
            (false, None) => painter.prose(PLAIN, line),
        };
        page.push('\n');
    }
    page
}

/// Every rule, one a line.
pub fn list_rules(colour: bool) -> String {
    let painter = Painter { colour };
    let width = Rule::ALL.iter().map(|rule| rule.id().len()).max().unwrap_or(0);
    let mut list = String::new();
    for rule in Rule::ALL {
        let id = painter.paint(BOLD, &format!("{:width$}", rule.id()));
        let summary = painter.prose(PLAIN, &RulePage::of(rule).summary());
        let off = painter.paint(DIM, if rule.is_on_by_default() { "" } else { " (off by default)" });
        list += &format!("{id}  {summary}{off}\n");
    }
    list + "\n`impasse explain RULE` shows an example, its fix, and how to silence the rule.\n"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_page_has_the_parts_that_reports_quote() {
        for rule in Rule::ALL {
            let page = RulePage::of(rule);
            assert!(page.markdown.starts_with(&format!("# `{}`", rule.id())), "{rule:?}");
            // GitHub takes a description of up to 1,024 characters.
            for (part, limit) in [(page.summary(), 80), (page.description(), 1024), (page.fix(), 260)] {
                assert!(part.ends_with('.') && part.len() <= limit, "{rule:?}: {part}");
            }
            for needed in ["## Why it matters", "## Example", "## Silence it", "@SuppressWarnings"] {
                assert!(page.markdown.contains(needed), "{rule:?} lacks {needed}");
            }
            assert!(page.markdown.contains(&format!("// impasse: ignore {}", rule.id())), "{rule:?}");
            assert!(page.markdown.contains(rule.infer_name().unwrap_or_default()), "{rule:?}");
        }
    }

    #[test]
    fn a_page_with_crlf_reads_the_same() {
        let page =
            RulePage { markdown: "# `x`\r\n\r\nOne.\r\n\r\nTwo\r\nlines.\r\n\r\n## Fix\r\n\r\nDo.\r\n" };
        assert_eq!([page.summary(), page.description(), page.fix()], ["One.", "Two lines.", "Do."]);
    }
}
