//! GitHub Actions' workflow commands, which put a finding on its line of a pull request.

use crate::report::message::{Dialect, message};
use crate::report::rule_page::RulePage;
use crate::report::{Level, Report, printable, words};

pub fn render(report: &Report) -> String {
    let mut commands = String::new();
    for finding in report.findings {
        let file = property(&report.sources.path(&finding.anchor.source));
        let line = words::line(&finding.anchor).map(|line| format!(",line={line}")).unwrap_or_default();
        let confidence = words::confidence(finding.confidence);
        let title = property(&format!("impasse {} ({confidence} confidence)", finding.rule.id()));
        let body =
            data(&format!("{}\n{}", message(finding, Dialect::Lines), RulePage::of(finding.rule).fix()));
        commands += &format!("::{} file={file}{line},title={title}::{body}\n", Level::of(finding).name());
    }
    commands
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(&printable(text)).replace(':', "%3A").replace(',', "%2C")
}
