use std::time::Duration;

use clap::ValueEnum;
use insta::assert_snapshot;
use serde_json::Value;

use super::fixtures::*;
use crate::analysis::{MethodSummary, PairSummary};
use crate::finding::{Confidence, Finding, Notice, NoticeKind, StepKind};
use crate::report::baseline::fingerprint;
use crate::report::{
    Format, Hidden, Level, Report, Sources, SummaryFormat, closing_line, notice_line, render,
    render_summaries,
};

fn rendered_in(pool: &str, format: Format, findings: &[Finding], colour: bool) -> String {
    let tree = Tree::with_pool(pool);
    let notices = [Notice {
        kind: NoticeKind::SkippedClass,
        message: "skipped a.jar!/B.class: it is cut short".into(),
    }];
    let report = Report {
        findings,
        notices: &notices,
        hidden: Hidden::default(),
        classes: 3,
        sources: &tree.sources(),
    };
    render(format, &report, colour).replace(env!("CARGO_PKG_VERSION"), "VERSION")
}

fn rendered(format: Format, findings: &[Finding]) -> String {
    rendered_in(POOL, format, findings, false)
}

fn parsed(format: Format, findings: &[Finding]) -> Value {
    serde_json::from_str(&rendered(format, findings)).unwrap()
}

fn sarif_result(finding: Finding) -> Value {
    parsed(Format::Sarif, &[finding])["runs"][0]["results"][0].take()
}

#[test]
fn text() {
    assert_snapshot!(rendered(Format::Text, &[deadlock(), ui_sleep()]));
}

#[test]
fn json() {
    assert_snapshot!(rendered(Format::Json, &[ui_sleep()]));
}

#[test]
fn github() {
    assert_snapshot!(rendered(Format::Github, &[deadlock(), ui_sleep()]));
}

#[test]
fn gitlab() {
    assert_snapshot!(rendered(Format::Gitlab, &[deadlock(), ui_sleep()]));
}

#[test]
fn sarif() {
    let mut log = parsed(Format::Sarif, &[deadlock()]);
    let rules = log["runs"][0]["tool"]["driver"]["rules"].take();
    for rule in rules.as_array().unwrap() {
        for part in ["shortDescription", "fullDescription", "help"] {
            assert!(rule[part]["text"].as_str().is_some_and(|text| !text.is_empty()), "{rule}");
        }
    }
    assert_eq!(rules[sarif_result(ui_sleep())["ruleIndex"].as_u64().unwrap() as usize]["id"], "ui-blocking");
    assert_snapshot!(serde_json::to_string_pretty(&log).unwrap());
}

#[test]
fn two_names_for_one_lock_are_explained() {
    let mut finding = deadlock();
    finding.threads[0].wants = "Pool.idle".to_owned();
    for format in [Format::Text, Format::Sarif] {
        let report = rendered(format, std::slice::from_ref(&finding));
        assert!(report.contains("Here one lock goes by the names `Pool.idle` and `Connection`."), "{report}");
    }
}

#[test]
fn no_findings_is_still_a_report() {
    assert_eq!(rendered(Format::Text, &[]), "");
    assert_eq!(rendered(Format::Gitlab, &[]), "[]\n");
    assert_eq!(parsed(Format::Sarif, &[])["runs"][0]["results"], Value::Array(Vec::new()));
}

#[test]
fn the_fingerprint_is_the_documented_hash() {
    // printf 'deadlock\ncom.acme.Pool > com.acme.net.Connection' | sha256sum | cut -c-32
    assert_eq!(fingerprint(&deadlock()), "9b266cce26ca3f13135e86b621291e92");
}

#[test]
fn only_a_sure_hang_is_an_error() {
    assert_eq!(Level::of(&Finding { confidence: Confidence::High, ..deadlock() }), Level::Error);
    assert_eq!(Level::of(&deadlock()), Level::Warning);
    assert_eq!(Level::of(&ui_sleep()), Level::Warning);
}

#[test]
fn colour_adds_nothing_but_styles() {
    let findings = [deadlock(), ring(2, ODD_TEXT)];
    let coloured = rendered_in(POOL, Format::Text, &findings, true);
    assert!(coloured.contains('\u{1b}'));
    assert_eq!(anstream::adapter::strip_str(&coloured).to_string(), rendered(Format::Text, &findings));
}

#[test]
fn no_format_passes_on_control_codes() {
    let pool = POOL.replace("log();", "log(); // \u{1b}]0;title\u{7}\u{202e}");
    for &format in Format::value_variants() {
        assert_inert(
            &rendered_in(&pool, format, &[deadlock(), ring(2, ODD_TEXT)], false).replace("\r\n", "\n"),
        );
    }
    assert_inert(&notice_line(&Notice { kind: NoticeKind::Warning, message: ODD_TEXT.to_owned() }, false));
}

#[test]
fn json_keeps_odd_names_exactly() {
    assert_eq!(parsed(Format::Json, &[ring(2, ODD_TEXT)])["findings"][0]["location"]["class"], ODD_TEXT);
}

#[test]
fn a_name_cannot_close_the_pages_script_or_fill_a_placeholder() {
    let page = rendered(Format::Html, &[ring(2, ODD_TEXT), ring(2, "/* SCRIPT */")]);
    assert_eq!(page.matches("</script>").count(), 2);
    let data = page.split_once("application/json\">").unwrap().1.split_once("</script>").unwrap().0;
    let data: Value = serde_json::from_str(data).unwrap();
    assert_eq!(data["sites"][0]["class"], ODD_TEXT);
    assert_eq!(data["report"]["findings"][1]["locks"][0], "/* SCRIPT */0");
}

#[test]
fn a_name_cannot_add_a_workflow_command_or_property() {
    let commands = rendered(Format::Github, &[ring(2, ODD_TEXT)]);
    assert_eq!(commands.lines().count(), 1);
    let properties = commands.split("::").nth(1).unwrap();
    assert_eq!(
        properties.split(',').map(|each| each.split('=').next().unwrap()).collect::<Vec<_>>(),
        ["error file", "title"]
    );
    assert!(commands.contains("%250A"));
}

#[test]
fn sarif_escapes_links_placeholders_and_uris() {
    let result = sarif_result(ring(2, "a:b é[x](1){0}"));
    assert!(result["message"]["text"].as_str().unwrap().contains(r"`a:b é\[x\](1){{0}}`"));
    let location = &result["locations"][0]["physicalLocation"];
    let part = "a%3Ab%20%C3%A9%5Bx%5D%281%29%7B0%7D";
    assert_eq!(location["artifactLocation"]["uri"], format!("{part}/{part}"));
    assert_eq!(location.get("region"), None, "line 0 is no line");
    assert_eq!(result["relatedLocations"].as_array().unwrap().len(), 2 * 2 + 20);
}

#[test]
fn markdown_has_no_markup_outside_code() {
    use crate::report::escape::markdown;
    assert_eq!(markdown("`a<b>` <img> [x](y) @all"), r"`a<b>` \<img\> \[x\](y) \@all");
    assert_eq!(markdown("`a``<b>"), "`a` `<b>`");
}

#[test]
fn a_message_fits_gitlab_whatever_the_finding() {
    for finding in [ring(200, "Fork"), ring(2, &"[".repeat(65_535)), ring(3, &"𝒳".repeat(9000))] {
        let message = &sarif_result(finding)["message"];
        for text in [&message["text"], &message["markdown"]].map(|text| text.as_str().unwrap()) {
            assert!(text.encode_utf16().count() < 2048, "{text}");
            assert!(text.contains("Not described here"), "{text}");
            assert!(text.contains("This can happen if") || text.contains("assumptions"), "{text}");
        }
    }
}

#[test]
fn a_long_trace_loses_its_middle_and_says_so() {
    let mut finding = deadlock();
    let call = |line| step(StepKind::Call, site("com.acme.Chain.next", line), "calls `Chain.next`", line);
    let steps = &mut finding.threads[0].steps;
    steps.splice(1..2, (5000..9999).map(call));
    steps.splice(0..0, (1..5000).map(call));

    let text = rendered(Format::Text, std::slice::from_ref(&finding));
    assert!(text.lines().count() < 80, "{text}");
    for kept in [
        "    1. Chain.next",
        "4,981 steps are left out",
        " 5000. Pool.evict takes",
        "10000. Connection.close",
    ] {
        assert!(text.contains(kept), "{kept}: {text}");
    }

    let report = parsed(Format::Json, std::slice::from_ref(&finding));
    let rows = report["findings"][0]["threads"][0]["steps"].as_array().unwrap();
    assert_eq!(rows.iter().map(|row| row["omitted"].as_u64().unwrap_or(1)).sum::<u64>(), 10_000);

    let flow = &sarif_result(finding)["codeFlows"][0]["threadFlows"][0]["locations"];
    assert!(flow.as_array().unwrap().len() <= 500);
    assert!(flow.to_string().contains("steps are left out") && flow.to_string().contains("takes `Pool`"));
}

#[test]
fn the_closing_line_counts_what_is_shown_and_hidden() {
    let line = |findings: &[Finding], classes, hidden| {
        let report = Report { findings, notices: &[], hidden, classes, sources: &Sources::default() };
        closing_line(&report, Duration::from_millis(1250))
    };
    assert_eq!(line(&[], 1, Hidden::default()), "Checked 1 class in 1.25 s: no findings.");
    assert_eq!(
        line(
            &[ring(2, "a"), ui_sleep()],
            26_499,
            Hidden { excluded: 0, silenced: 2, baselined: 3, gone: Some(1) }
        ),
        "Checked 26,499 classes in 1.25 s: 2 findings (1 error). \
         Hidden: 3 in the baseline, 2 silenced by comments. 1 finding of the baseline is gone."
    );
}

#[test]
fn summaries() {
    let pair = |held: &[&str], wanted: &str| PairSummary {
        held: held.iter().map(|&lock| lock.to_owned()).collect(),
        wanted: wanted.to_owned(),
        thread: "any thread".to_owned(),
        site: site("com.acme.Pool.evict", 6),
    };
    let methods = [
        MethodSummary {
            method: "com.acme.Pool.evict()".into(),
            pairs: vec![pair(&[], "this"), pair(&["this"], "this.idle")],
        },
        MethodSummary { method: "com.acme.Pool.log()".into(), pairs: Vec::new() },
    ];
    let [text, json] = [SummaryFormat::Text, SummaryFormat::Json]
        .map(|format| render_summaries(format, &methods, &Sources::default()));
    assert_snapshot!(format!("{text}\n{json}"));
}
