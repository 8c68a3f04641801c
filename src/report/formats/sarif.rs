//! SARIF 2.1.0, within what GitHub, GitLab and reviewdog take.

use std::collections::BTreeMap;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde::{Serialize, Serializer};
use serde_json::{Value, json};
use serde_sarif::sarif::{self, Location, Message, MultiformatMessageString, PropertyBag};

use crate::finding::{Finding, Notice, Site, Step, StepKind, ThreadTrace};
use crate::report::baseline::{FINGERPRINT_KEY, fingerprint};
use crate::report::escape::pretty_json;
use crate::report::message::{Dialect, blocking_id, holding_id, message};
use crate::report::rule_page::RulePage;
use crate::report::trace::{self, Row};
use crate::report::{Level, Report, Sources, words};
use crate::rule::Rule;

/// What GitHub keeps of one result.
const MAX_STEPS: usize = 1000;
const MAX_OTHER_SITES: usize = 20;
const MAX_TEXT: usize = 1000;

/// A colon is escaped too, or a first folder could read as a scheme.
const ESCAPED_IN_URI: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~').remove(b'$');

pub fn render(report: &Report) -> String {
    let driver = sarif::ToolComponent::builder()
        .name(env!("CARGO_PKG_NAME"))
        .version(env!("CARGO_PKG_VERSION"))
        .semantic_version(env!("CARGO_PKG_VERSION"))
        .rules(Rule::ALL.map(descriptor))
        .build();
    let invocation = sarif::Invocation::builder()
        .execution_successful(true)
        .tool_execution_notifications(report.notices.iter().map(notification).collect::<Vec<_>>())
        .build();
    let run = Run {
        invocations: [invocation],
        results: report,
        tool: sarif::Tool::builder().driver(driver).build(),
    };
    pretty_json(&Log { schema: sarif::SCHEMA_URL, runs: [run], version: "2.1.0" })
}

#[derive(Serialize)]
struct Log<'a> {
    #[serde(rename = "$schema")]
    schema: &'static str,
    runs: [Run<'a>; 1],
    version: &'static str,
}

#[derive(Serialize)]
struct Run<'a> {
    invocations: [sarif::Invocation; 1],
    #[serde(serialize_with = "results")]
    results: &'a Report<'a>,
    tool: sarif::Tool,
}

/// One at a time, since the crate's form of a result takes tens of kilobytes.
fn results<S: Serializer>(report: &Report, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(report.findings.iter().map(|finding| result(finding, report.sources)))
}

fn descriptor(rule: Rule) -> sarif::ReportingDescriptor {
    let page = RulePage::of(rule);
    let plain = |text: String| MultiformatMessageString::builder().text(text).build();
    let help = MultiformatMessageString::builder()
        .text(crate::report::explain(rule, false))
        .markdown(page.markdown.replace('\r', ""))
        .build();
    let configuration =
        sarif::ReportingConfiguration::builder().enabled(rule.is_on_by_default()).level("warning");
    let mut properties = bag([("precision", json!(if rule.is_on_by_default() { "high" } else { "medium" }))]);
    properties.tags = Some(vec!["concurrency".to_owned()]);
    sarif::ReportingDescriptor::builder()
        .id(rule.id())
        .short_description(plain(page.summary()))
        .full_description(plain(page.description()))
        .help(help)
        .default_configuration(configuration.build())
        .properties(properties)
        .build()
}

fn notification(notice: &Notice) -> sarif::Notification {
    sarif::Notification::builder()
        .level(words::notice_level(notice.kind))
        .message(text(&notice.message))
        .build()
}

fn result(finding: &Finding, sources: &Sources) -> sarif::Result {
    let message = Message::builder()
        .text(message(finding, Dialect::SarifText))
        .markdown(message(finding, Dialect::SarifMarkdown))
        .build();
    let rows_per_thread = MAX_STEPS / finding.threads.len().max(1);
    let flows = finding.threads.iter().map(|thread| thread_flow(thread, rows_per_thread, sources));
    let locks: Vec<&str> = finding.locks.iter().map(|lock| lock.full.as_str()).collect();
    sarif::Result::builder()
        .rule_id(finding.rule.id())
        .rule_index(Rule::ALL.iter().take_while(|&&rule| rule != finding.rule).count() as i64)
        .level(match Level::of(finding) {
            Level::Error => sarif::ResultLevel::Error,
            Level::Warning => sarif::ResultLevel::Warning,
        })
        .message(message)
        .locations([location(&finding.anchor, sources)])
        .related_locations(related_locations(finding, sources))
        .code_flows([sarif::CodeFlow::builder().thread_flows(flows.collect::<Vec<_>>()).build()])
        .partial_fingerprints(BTreeMap::from([(FINGERPRINT_KEY.to_owned(), fingerprint(finding))]))
        .properties(bag([
            ("confidence", json!(words::confidence(finding.confidence))),
            ("locks", json!(locks)),
            ("assumptions", json!(finding.assumptions)),
        ]))
        .build()
}

fn related_locations(finding: &Finding, sources: &Sources) -> Vec<Location> {
    let related = |id: usize, step: &Step, lead: &str| Location {
        id: Some(id as i64),
        message: Some(text(&format!("{lead}: {}", sentence(step)))),
        ..location(&step.site, sources)
    };
    let mut locations = Vec::new();
    for (index, thread) in finding.threads.iter().enumerate() {
        locations
            .extend(trace::holding_step(thread).map(|step| related(holding_id(index), step, &thread.name)));
        locations.extend(thread.steps.last().map(|step| related(blocking_id(index), step, &thread.name)));
    }
    let others = finding.other_sites.iter().take(MAX_OTHER_SITES).zip(holding_id(finding.threads.len())..);
    locations.extend(others.map(|(step, id)| related(id, step, "Also")));
    locations
}

fn thread_flow(thread: &ThreadTrace, limit: usize, sources: &Sources) -> sarif::ThreadFlow {
    let locations = trace::rows(thread, limit).into_iter().map(|row| {
        let (step, said) = match row {
            Row::Step(_, step) => (step, sentence(step)),
            Row::Gap(skipped) => (&skipped[0], trace::gap_text(skipped)),
        };
        let (kind, importance) = match step.kind {
            StepKind::Call | StepKind::HandOff => (Some("call"), "important"),
            StepKind::Acquire => (Some("acquire"), "important"),
            StepKind::Hold => (Some("acquire"), "essential"),
            StepKind::Block => (None, "essential"),
        };
        sarif::ThreadFlowLocation {
            location: Some(Location { message: Some(text(&said)), ..location(&step.site, sources) }),
            kinds: kind.map(|kind| vec![kind.to_owned()]),
            importance: Some(importance.into()),
            nesting_level: Some(step.depth.into()),
            ..Default::default()
        }
    });
    sarif::ThreadFlow::builder()
        .message(text(&format!("{} {}", thread.name, thread.action)))
        .locations(locations.collect::<Vec<_>>())
        .build()
}

fn location(site: &Site, sources: &Sources) -> Location {
    let uri = utf8_percent_encode(&sources.path(&site.source), ESCAPED_IN_URI).to_string();
    let physical = sarif::PhysicalLocation {
        artifact_location: Some(sarif::ArtifactLocation::builder().uri(uri).build()),
        region: words::line(site).map(|line| sarif::Region::builder().start_line(line).build()),
        ..Default::default()
    };
    let logical = sarif::LogicalLocation::builder()
        .fully_qualified_name(format!("{}.{}", site.class, site.method))
        .kind("function")
        .build();
    Location::builder().physical_location(physical).logical_locations([logical]).build()
}

fn sentence(step: &Step) -> String {
    format!("`{}` {}", words::method(&step.site), step.text)
}

fn text(text: &str) -> Message {
    Message::builder().text(Dialect::SarifText.literal(text, MAX_TEXT)).build()
}

fn bag<const N: usize>(entries: [(&str, Value); N]) -> PropertyBag {
    let additional_properties = entries.into_iter().map(|(key, value)| (key.to_owned(), value)).collect();
    PropertyBag { tags: None, additional_properties }
}
