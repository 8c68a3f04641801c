//! The report for a terminal.

use anstyle::Style;

use crate::finding::{Finding, Site, Step, StepKind, ThreadTrace};
use crate::report::excerpt::excerpt;
use crate::report::rule_page::RulePage;
use crate::report::terminal::{BOLD, DIM, ERROR, GUTTER, HELP, PLAIN, Painter, WARNING, WIDTH, wrap};
use crate::report::trace::{self, Row};
use crate::report::{Level, Report, Sources, words};

const MAX_ROWS: usize = 40;
const MAX_OTHER_SITES: usize = 5;

pub fn render(report: &Report, colour: bool) -> String {
    let mut page = Page { text: String::new(), painter: Painter { colour }, sources: report.sources };
    for finding in report.findings {
        page.finding(finding);
    }
    page.text
}

struct Page<'a> {
    text: String,
    painter: Painter,
    sources: &'a Sources,
}

impl Page<'_> {
    fn finding(&mut self, finding: &Finding) {
        let painter = self.painter;
        let level = Level::of(finding);
        let style = if level == Level::Error { ERROR } else { WARNING };
        let label = painter.paint(style, &format!("{}[{}]", level.name(), finding.rule.id()));
        self.line(0, &format!("{label}{}", painter.prose(BOLD, &format!(": {}", finding.title))));
        let confidence =
            painter.paint(DIM, &format!("({} confidence)", words::confidence(finding.confidence)));
        self.line(2, &format!("{} {confidence}", self.pointer(&finding.anchor)));

        for thread in &finding.threads {
            self.line(0, "");
            self.thread(thread, &finding.anchor);
        }
        self.line(0, "");
        for sentence in words::remarks(finding) {
            self.note(BOLD, "note", &sentence);
        }
        self.other_sites(&finding.other_sites);
        self.note(
            HELP,
            "help",
            &format!("{} See `impasse explain {}`.", RulePage::of(finding.rule).fix(), finding.rule.id()),
        );
        self.line(0, "");
    }

    fn thread(&mut self, thread: &ThreadTrace, anchor: &Site) {
        let painter = self.painter;
        self.line(2, &painter.prose(BOLD, &format!("{} {}:", thread.name, thread.action)));
        let digits = thread.steps.len().to_string().len();
        let indent = 4 + digits + 2;
        for row in trace::rows(thread, MAX_ROWS) {
            let (number, step) = match row {
                Row::Step(number, step) => (number, step),
                Row::Gap(skipped) => {
                    self.line(indent, &painter.paint(DIM, &format!("... {} ...", trace::gap_text(skipped))));
                    continue;
                }
            };
            let style = match step.kind {
                StepKind::Hold => WARNING,
                StepKind::Block => ERROR,
                StepKind::Call | StepKind::HandOff | StepKind::Acquire => DIM,
            };
            let sentence =
                format!("{} {}", painter.paint(style, &format!("{number:digits$}.")), self.sentence(step));
            // The steps that make the finding get room; the way between them reads like a stack trace.
            let is_key = |step: &Step| matches!(step.kind, StepKind::Hold | StepKind::Block);
            let shown_by_key_step = || thread.steps.iter().any(|step| is_key(step) && step.site == *anchor);
            if is_key(step) || (step.site == *anchor && !shown_by_key_step()) {
                self.line(4, &sentence);
                // Two steps on one line share its excerpt.
                if !thread.steps.get(number).is_some_and(|next| is_key(next) && next.site == step.site) {
                    self.line(indent, &self.pointer(&step.site));
                    self.excerpt(indent, &step.site);
                }
            } else {
                let place = painter.paint(DIM, &format!("({})", words::short_place(&step.site)));
                self.line(4, &format!("{sentence} {place}"));
            }
        }
    }

    fn excerpt(&mut self, indent: usize, site: &Site) {
        let lines = excerpt(self.sources, site, 0);
        let digits = lines.last().map_or(0, |(number, _)| number.to_string().len()).max(3);
        for (number, code) in lines {
            let gutter = self.painter.paint(GUTTER, &format!("{number:digits$} |"));
            self.line(indent, &format!("{gutter} {code}"));
        }
    }

    fn other_sites(&mut self, sites: &[Step]) {
        if sites.is_empty() {
            return;
        }
        self.note(BOLD, "note", &format!("It also involves {}:", words::count(sites.len(), "other place")));
        for step in sites.iter().take(MAX_OTHER_SITES) {
            let place = self.painter.paint(DIM, &format!("({})", words::short_place(&step.site)));
            self.line(10, &format!("{} {place}", self.sentence(step)));
        }
        if sites.len() > MAX_OTHER_SITES {
            let rest = format!("and {} more, which `--format json` lists", sites.len() - MAX_OTHER_SITES);
            self.line(10, &self.painter.paint(DIM, &rest));
        }
    }

    fn note(&mut self, style: Style, label: &str, text: &str) {
        let mut lead = self.painter.paint(style, &format!("{label}:"));
        for line in wrap(text, WIDTH - 8) {
            self.line(2, &format!("{lead} {}", self.painter.prose(PLAIN, &line)));
            lead = " ".repeat(label.len() + 1);
        }
    }

    fn sentence(&self, step: &Step) -> String {
        format!(
            "{} {}",
            self.painter.paint(PLAIN, &words::method(&step.site)),
            self.painter.prose(PLAIN, &step.text)
        )
    }

    fn pointer(&self, site: &Site) -> String {
        format!(
            "{} {}",
            self.painter.paint(GUTTER, "-->"),
            self.painter.paint(PLAIN, &self.sources.place(site))
        )
    }

    fn line(&mut self, indent: usize, painted: &str) {
        self.text += format!("{:indent$}{painted}", "").trim_end();
        self.text.push('\n');
    }
}
