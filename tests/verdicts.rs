//! Each program in `testdata-java` gets the verdict written in it: no finding less, and none more.
//!
//! `CASE=heap/MapValue cargo test --test verdicts` runs the cases whose names contain that text.

mod common;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use common::cases::{Case, Cases};
use common::sarif::{Finding, Report};
use common::{assert_each, check, try_check};

#[test]
fn java_17() {
    assert_verdicts(&Cases::compile(&["-g"]), Lines::Checked);
}

/// Before Java 11, nested classes reach private members through synthetic accessors.
#[test]
fn java_8() {
    assert_verdicts(&Cases::compile(&["-g", "-source", "8", "-target", "8"]), Lines::Checked);
}

#[test]
fn without_debug_information() {
    assert_verdicts(&Cases::compile(&["-g:none"]), Lines::Absent);
}

#[test]
fn java_1_1_with_subroutines() {
    assert_verdicts(&Cases::prebuilt("jsr"), Lines::Checked);
}

#[test]
fn kotlin() {
    assert_verdicts(&Cases::prebuilt("kotlin"), Lines::Checked);
}

#[test]
fn java_21() {
    assert_verdicts(&Cases::prebuilt("java21"), Lines::Checked);
}

#[test]
fn the_demo_has_one_deadlock_between_its_two_classes() {
    let report = check(Path::new(env!("CARGO_MANIFEST_DIR")), &["demo/demo.jar"]);
    assert_eq!(report.rules(), ["deadlock"]);
    assert_eq!(report.exit_code, 1);
    let methods: BTreeSet<&str> =
        report.findings[0].places.iter().map(|place| place.method.as_str()).collect();
    assert!(
        methods.contains("shop.Inventory.restock") && methods.contains("shop.OrderBook.place"),
        "{methods:?}"
    );
}

#[derive(Clone, Copy, PartialEq)]
enum Lines {
    Checked,
    Absent,
}

/// Each case must pass alone, and again when all of them are one program.
fn assert_verdicts(Cases { program, cases }: &Cases, lines: Lines) {
    if cases.is_empty() {
        return; // `CASE` names a case of another compiler.
    }
    let analyse =
        |classes: String, flags: &[String]| try_check(program.root(), &[&[classes], flags].concat());
    let judge = |case: &Case, findings: &[Finding]| {
        case.judge_rules(findings)?;
        if lines == Lines::Checked { case.judge_lines(findings) } else { Ok(()) }
    };

    let mut together: BTreeMap<(String, &[String]), Result<Report, String>> = BTreeMap::new();
    for case in cases {
        together.entry(company(case)).or_insert_with(|| analyse(company(case).0, &case.flags));
    }
    assert_each(cases, |case| {
        let named = |error: &String| format!("{}: {error}", case.name);
        let alone = analyse(case.class_folder(), &case.flags).map_err(|error| named(&error))?;
        judge(case, &alone.findings)?;

        let among_others = together[&company(case)].as_ref().map_err(named).and_then(|report| {
            let own = report.findings.iter().filter(|finding| finding.anchor.is_in_package(&case.package));
            judge(case, &own.cloned().collect::<Vec<_>>())
        });
        among_others.map_err(|error| format!("among the other cases, {error}"))
    });
}

/// The classes among which a case is analysed, and the flags. Each set of flags costs a run, so a
/// case that has any gets only its own group.
fn company(case: &Case) -> (String, &[String]) {
    let group = if case.flags.is_empty() { "" } else { case.top_package() };
    (format!("classes/{group}"), &case.flags)
}
