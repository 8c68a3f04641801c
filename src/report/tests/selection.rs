use std::collections::BTreeSet;

use super::fixtures::*;
use crate::finding::{Confidence, Finding, Site};
use crate::report::selection::Selection;
use crate::report::{Baseline, ChangedLines, Filter, Format, Hidden, Report, Sources, render, select};
use crate::request::Request;
use crate::rule::Rule;

fn request() -> Request {
    Request { rules: Rule::ALL.into(), confidence: Confidence::Medium, changed: None, lock_order: Vec::new() }
}

/// [`POOL`] with `comment` at the end of a line, so that no line moves.
fn with_comment(line: usize, comment: &str) -> Selection {
    let mut lines: Vec<String> = POOL.lines().map(str::to_owned).collect();
    lines[line - 1] += comment;
    let tree = Tree::with_pool(&lines.join("\n"));
    select(vec![deadlock()], &request(), Filter::default(), &tree.sources())
}

fn is_silenced(line: usize, comment: &str) -> bool {
    let selection = with_comment(line, comment);
    assert_eq!(selection.findings.len() + selection.hidden.silenced, 1);
    selection.findings.is_empty()
}

#[test]
fn a_comment_silences_its_line_and_the_next() {
    let silenced: Vec<usize> =
        (1..=12).filter(|&line| is_silenced(line, " // impasse: ignore deadlock")).collect();
    assert_eq!(silenced, [4, 5, 6, 9, 10]);
}

#[test]
fn only_a_comment_on_its_own_line_reaches_past_a_blank_line() {
    for (code, silenced) in [("", 1), ("one();", 0)] {
        let tree =
            Tree::with_pool(&format!("package com.acme;\n{code} // impasse: ignore ui-blocking\n\ntwo();"));
        let finding = Finding { anchor: site("com.acme.Pool.run", 4), ..ui_sleep() };
        let selection = select(vec![finding], &request(), Filter::default(), &tree.sources());
        assert_eq!(selection.hidden.silenced, silenced, "{code}");
    }
}

#[test]
fn a_comment_above_a_synchronized_method_reaches_its_first_statement() {
    let lines_covered = |text: &str| -> Vec<u32> {
        let tree = Tree::with_pool(&format!("package com.acme;\n// impasse: ignore ui-blocking\n{text}"));
        let sources = tree.sources();
        let is_covered = |&line: &u32| {
            let finding = Finding { anchor: site("com.acme.Pool.run", line), ..ui_sleep() };
            select(vec![finding], &request(), Filter::default(), &sources).findings.is_empty()
        };
        (3..10).filter(is_covered).collect()
    };
    assert_eq!(
        lines_covered("@Override\nsynchronized void run(\n  int a) {\n  one();\n  two();\n}"),
        [3, 4, 5, 6]
    );
    assert_eq!(lines_covered("@Allow({A, B})\nsynchronized void run() {\n  one();\n  two();\n}"), [3, 4, 5]);
    assert_eq!(lines_covered("synchronized void run() {\n  try {\n    one();\n    two();"), [3, 4, 5]);
    assert_eq!(lines_covered("@Synchronized\nfun run() {\n  one()\n  two()\n}"), [3, 4, 5]);
    assert_eq!(lines_covered("synchronized void run() { one(); }\nvoid other() { two(); }"), [3]);
    assert_eq!(lines_covered("@Synchronized fun run() = one()\nfun other() {\n  two()\n}"), [3]);
    assert_eq!(lines_covered("// The reason goes on.\nsynchronized (this) {\n  one();\n}"), [3, 4]);
}

#[test]
fn a_comment_silences_only_the_rules_that_it_names() {
    for (comment, expected) in [
        ("// impasse: ignore ui-io, deadlock because both run on one thread", true),
        ("// impasse: ignore deadlock, because it is fine", true),
        ("/* impasse:ignore DEADLOCK */", true),
        ("// @infer-ignore NULL_DEREFERENCE, DEADLOCK", true),
        ("// impasse: ignore wait-deadlock as it is no deadlock", false),
        ("// impasse: ignores deadlock", false),
        ("log(\"\\\" // impasse: ignore deadlock\");", false),
    ] {
        assert_eq!(is_silenced(6, comment), expected, "{comment}");
    }
}

#[test]
fn infer_ignore_every_covers_the_file() {
    assert!(is_silenced(1, " // @infer-ignore-every DEADLOCK"));
    assert!(!is_silenced(1, " // @infer-ignore DEADLOCK"));
}

#[test]
fn a_misspelt_comment_is_a_warning() {
    let notices = |comment| {
        with_comment(6, comment).notices.into_iter().map(|notice| notice.message).collect::<Vec<_>>()
    };
    assert!(
        notices("// impasse: ignore dedlock")[0]
            .starts_with("src/com/acme/Pool.java:6: `impasse: ignore` names the unknown rule `dedlock`")
    );
    assert!(notices("// impasse: ignore deadlock, because it is fine").is_empty());
    assert!(notices("/* impasse: ignore deadlock, lock-lek */")[0].contains("`lock-lek`"));
    assert!(notices("// impasse: ignore dedlock as it is fine")[0].contains("`dedlock`"));
    assert!(notices("// impasse: ignore")[0].contains("names no rule"));
    assert!(notices("// @infer-ignore RESOURCE_LEAK").is_empty());
}

fn anchor_with(filter: Filter, finding: Finding) -> Option<Site> {
    select(vec![finding], &request(), filter, &Sources::default())
        .findings
        .pop()
        .map(|finding| finding.anchor)
}

#[test]
fn a_finding_is_excluded_only_if_all_of_it_is() {
    let excluding = |package: &str, finding| {
        anchor_with(Filter { excluded_packages: vec![package.to_owned()], ..Filter::default() }, finding)
    };
    assert_eq!(excluding("com.acme", deadlock()), None);
    assert_eq!(excluding("com.*", deadlock()), None);
    assert_eq!(excluding("com.ac", deadlock()), Some(deadlock().anchor));
    let in_net = Finding { anchor: site("com.acme.net.Connection.close", 22), ..deadlock() };
    assert_eq!(excluding("com.acme.net", in_net), Some(site("com.acme.Pool.release", 10)));
}

#[test]
fn the_anchor_moves_to_a_changed_line() {
    let line_for = |changed: ChangedLines, finding| {
        let changes = [(file("com.acme.net", "Connection.java"), changed)].into();
        anchor_with(Filter { changes, ..Filter::default() }, finding).unwrap().line.unwrap()
    };
    let lines = |first, last| ChangedLines::Ranges(vec![1..=1, first..=last]);
    assert_eq!(line_for(lines(21, 23), deadlock()), 22);
    assert_eq!(line_for(lines(31, 31), deadlock()), 31, "one of the other sites");
    assert_eq!(line_for(lines(90, 99), deadlock()), 20, "at least in the changed file");
    assert_eq!(line_for(ChangedLines::All, deadlock()), 20);

    let mut in_library = deadlock();
    in_library.threads[1].steps[1].site.in_inputs = false;
    assert_eq!(line_for(lines(21, 23), in_library), 20, "never on the classpath");
}

fn read_baseline(bytes: &[u8]) -> anyhow::Result<Baseline> {
    Baseline::read(&Tree::new(&[("old.sarif", bytes)]).root().join("old.sarif"))
}

fn sarif(findings: &[Finding]) -> String {
    let report = Report {
        findings,
        notices: &[],
        hidden: Hidden::default(),
        classes: 1,
        sources: &Sources::default(),
    };
    render(Format::Sarif, &report, false)
}

fn against(before: &[Finding], now: &[Finding], request: &Request) -> Selection {
    let filter =
        Filter { baseline: Some(read_baseline(sarif(before).as_bytes()).unwrap()), ..Filter::default() };
    select(now.to_vec(), request, filter, &Sources::default())
}

#[test]
fn a_baseline_hides_what_it_knows_and_counts_what_is_gone() {
    let moved = Finding { anchor: site("com.acme.Pool.evict", 60), ..deadlock() };
    let other_cycle = Finding { identity: "another".to_owned(), ..deadlock() };
    let other_rule = Finding { rule: Rule::WaitDeadlock, ..deadlock() };
    let selection =
        against(&[deadlock(), ui_sleep()], &[other_cycle.clone(), other_rule.clone(), moved], &request());
    assert_eq!(selection.findings, [other_cycle, other_rule]);
    assert_eq!(selection.hidden, Hidden { baselined: 1, gone: Some(1), ..Hidden::default() });
}

#[test]
fn a_known_cycle_stays_hidden_under_another_of_its_names() {
    let renamed = Finding {
        identity: "a subclass".to_owned(),
        other_identities: vec![deadlock().identity],
        ..deadlock()
    };
    let selection = against(&[deadlock()], std::slice::from_ref(&renamed), &request());
    assert_eq!(selection.hidden, Hidden { baselined: 1, gone: Some(0), ..Hidden::default() });
    assert_eq!(against(&[deadlock()], &[renamed.clone(), deadlock()], &request()).findings, [renamed]);
}

#[test]
fn one_entry_hides_one_finding() {
    assert_eq!(against(&[ui_sleep()], &[ui_sleep(), ui_sleep()], &request()).findings.len(), 1);
}

#[test]
fn what_was_not_looked_for_is_not_gone() {
    let gone = |request: Request| against(&[deadlock()], &[], &request).hidden.gone;
    assert_eq!(gone(request()), Some(1));
    assert_eq!(gone(Request { rules: [Rule::UiIo].into(), ..request() }), Some(0));
    assert_eq!(gone(Request { confidence: Confidence::High, ..request() }), Some(0));
    assert_eq!(gone(Request { changed: Some(BTreeSet::new()), ..request() }), None);
}

#[test]
fn a_file_that_is_no_baseline_is_an_error_with_its_name_and_cause() {
    let whole = sarif(&[deadlock()]);
    for (text, cause) in [
        ("", "empty"),
        ("<html>", "line 1"),
        (&whole[..100], "EOF"),
        (r#"{"findings": []}"#, "missing field `runs`"),
        (r#"{"runs": []}"#, "no run"),
        (r#"{"runs": [{"results": [{"ruleId": "other-tool"}]}]}"#, "result 1 has no fingerprint"),
    ] {
        let error = format!("{:#}", read_baseline(text.as_bytes()).unwrap_err());
        assert!(error.contains("old.sarif is not a baseline") && error.contains(cause), "{error}");
    }
}

fn changed_at(site: &Site, line: u32) -> Filter {
    let changes = [(site.source.clone(), ChangedLines::Ranges(vec![line..=line]))];
    Filter { changes: changes.into(), ..Filter::default() }
}

#[test]
fn a_new_synchronized_modifier_is_the_anchor() {
    let anchor = |header: &str| {
        let tree = Tree::with_pool(&format!("package com.acme;\n{header}\n  release();\n}}"));
        let mut finding = ui_sleep();
        finding.anchor = Site { line: Some(3), ..deadlock().anchor };
        let filter = changed_at(&finding.anchor, 2);
        select(vec![finding], &request(), filter, &tree.sources()).findings[0].anchor.line
    };
    assert_eq!(anchor("public synchronized void close() {"), Some(2));
    assert_eq!(anchor("public void close() {"), Some(3));
}

#[test]
fn a_comment_on_another_site_silences_only_where_the_finding_is_shown_there() {
    let tree =
        Tree::with_pool(&format!("package com.acme;{}sleep(); // impasse: ignore deadlock", "\n".repeat(39)));
    let mut finding = deadlock();
    let mut other = finding.threads[0].steps[0].clone();
    other.site = Site { line: Some(40), ..finding.anchor.clone() };
    let filter = changed_at(&other.site, 40);
    finding.other_sites = vec![other];
    let silenced =
        |filter| select(vec![finding.clone()], &request(), filter, &tree.sources()).hidden.silenced;
    assert_eq!((silenced(Filter::default()), silenced(filter)), (0, 1));
}
