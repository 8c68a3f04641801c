//! On random programs, the analyzer agrees with a search over all interleavings.
//!
//! `SEED` picks other programs, and `PROGRAMS` sets how many there are of each verdict.

#[path = "../common/mod.rs"]
mod common;
mod generate;
mod java;
mod model;
mod search;

use common::sarif::Finding;
use common::{Program, try_check};
use generate::Random;
use model::Model;
use rayon::prelude::*;
use search::Outcome;

#[test]
fn libraries_get_exactly_the_verdict_of_the_search() {
    let batch = Batch::new(generate::library, 150);
    for threads in 2..=4 {
        let count = batch.subjects.iter().filter(|each| each.outcome.stuck_threads == Some(threads)).count();
        println!("{count} programs need {threads} threads to deadlock");
        assert!(count > 0, "no program needs {threads} threads to deadlock");
    }
    let guarded = batch.select(|subject| subject.outcome.has_order_cycle && !subject.can_hang()).len();
    println!("{guarded} programs are safe though their lock order has a cycle");
    assert!(guarded > 0, "no program is safe by a guard alone");

    let findings = batch.program.check(&[]).findings;
    let expected = |subject: &Subject| if subject.can_hang() { vec!["deadlock"] } else { Vec::new() };
    let wrong = batch.select(|subject| subject.rules(&findings) != expected(subject));
    assert!(wrong.is_empty(), "{}", describe("wrong verdicts", &wrong, &findings));
}

#[test]
fn no_deadlock_with_start_and_join_is_missed_and_false_alarms_are_rare() {
    let batch = Batch::new(generate::application, 150);
    let findings = batch.program.check(&[]).findings;
    let is_reported =
        |subject: &Subject| subject.rules(&findings).iter().any(|rule| rule.ends_with("deadlock"));
    let missed = batch.select(|subject| subject.can_hang() && !is_reported(subject));
    let false_alarms = batch.select(|subject| !subject.can_hang() && !subject.rules(&findings).is_empty());
    let safe = batch.select(|subject| !subject.can_hang()).len();
    let share = 100.0 * false_alarms.len() as f64 / safe as f64;
    println!(
        "{} missed; false alarms in {} of {safe} safe programs ({share:.1}%)",
        missed.len(),
        false_alarms.len()
    );
    assert!(missed.is_empty(), "{}", describe("misses", &missed, &findings));
    assert!(share < 5.0, "{}", describe("false alarms", &false_alarms, &findings));
}

#[test]
fn a_printed_order_means_no_deadlock_and_the_code_obeys_it() {
    let batch = Batch::new(generate::library, 50);
    let complaint =
        |subject| batch.check_order(subject).err().map(|error| format!("{error}\n{}", subject.source));
    let mut failures: Vec<String> = batch.subjects.par_iter().filter_map(complaint).collect();
    failures.sort_by_key(String::len);
    assert!(failures.is_empty(), "{} failed; the shortest:\n{}", failures.len(), failures[0]);
}

struct Subject {
    package: String,
    source: String,
    outcome: Outcome,
}

impl Subject {
    fn can_hang(&self) -> bool {
        self.outcome.stuck_threads.is_some()
    }

    fn findings<'a>(&self, all: &'a [Finding]) -> impl Iterator<Item = &'a Finding> {
        all.iter().filter(|finding| finding.anchor.is_in_package(&self.package))
    }

    fn rules<'a>(&self, all: &'a [Finding]) -> Vec<&'a str> {
        let mut rules: Vec<&str> = self.findings(all).map(|finding| finding.rule.as_str()).collect();
        rules.sort_unstable();
        rules.dedup();
        rules
    }
}

/// As many safe programs as ones that can hang, each in its own package, compiled in one run.
struct Batch {
    program: Program,
    subjects: Vec<Subject>,
}

impl Batch {
    fn new(generate: fn(&mut Random) -> Model, default_count: u64) -> Self {
        let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().expect(name));
        let mut random = Random(setting("SEED", 1));
        let mut still_wanted = [setting("PROGRAMS", default_count); 2];
        let mut subjects = Vec::new();
        while still_wanted != [0, 0] {
            let model = generate(&mut random);
            let Some(outcome) = search::explore(&model) else { continue };
            let wanted = &mut still_wanted[usize::from(outcome.stuck_threads.is_some())];
            if *wanted > 0 {
                *wanted -= 1;
                let package = format!("p{}", subjects.len());
                subjects.push(Subject { source: java::source(&package, &model), package, outcome });
            }
        }
        let sources: Vec<_> = subjects
            .iter()
            .map(|subject| (format!("{}/Subject.java", subject.package), &subject.source))
            .collect();
        Self { program: Program::compile(&sources), subjects }
    }

    fn select(&self, test: impl Fn(&Subject) -> bool) -> Vec<&Subject> {
        self.subjects.iter().filter(|subject| test(subject)).collect()
    }

    fn check_order(&self, subject: &Subject) -> Result<(), String> {
        let classes = format!("classes/{}", subject.package);
        let output = self.program.impasse().args(["graph", &classes, "--order"]).output().unwrap();
        if !matches!(output.status.code(), Some(0 | 1)) {
            return Err(format!("graph --order failed: {}", String::from_utf8_lossy(&output.stderr)));
        }
        let printed = String::from_utf8_lossy(&output.stdout);
        let table: toml::Table = printed.parse().unwrap_or_default();
        let Some(order) = table.get("lock-order").and_then(toml::Value::as_array) else {
            let has_cycle = subject.outcome.has_order_cycle;
            return if has_cycle {
                Ok(())
            } else {
                Err(format!("an order exists, but it printed:\n{printed}"))
            };
        };
        if subject.can_hang() {
            return Err(format!("it can deadlock, but has this order:\n{printed}"));
        }

        let is_violated = |config: &str| {
            let file = format!("{}.toml", subject.package);
            self.program.write(&file, config);
            try_check(self.program.root(), &[&classes, "--config", &file])
                .map(|report| report.rules().contains(&"lock-level"))
        };
        if is_violated(&printed)? {
            return Err(format!("it does not obey its own order:\n{printed}"));
        }
        let reversed = toml::Value::Array(order.iter().rev().cloned().collect());
        if subject.outcome.nests_locks && !is_violated(&format!("lock-order = {reversed}"))? {
            return Err(format!("it nests locks, yet obeys the reverse of its order:\n{printed}"));
        }
        Ok(())
    }
}

/// Shows the three shortest programs in full, in place of shrinking.
fn describe(what: &str, subjects: &[&Subject], findings: &[Finding]) -> String {
    let mut shortest = subjects.to_vec();
    shortest.sort_by_key(|subject| subject.source.len());
    let mut text = format!("{} {what}; the shortest:\n", subjects.len());
    for subject in shortest.into_iter().take(3) {
        let verdict =
            subject.outcome.stuck_threads.map_or("is safe".into(), |n| format!("can hang {n} threads"));
        let reported: Vec<&String> = subject.findings(findings).map(|finding| &finding.message).collect();
        text += &format!("\n{} {verdict}; reported: {reported:#?}\n{}", subject.package, subject.source);
    }
    text
}
