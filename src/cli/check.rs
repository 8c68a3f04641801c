//! `impasse check`.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};

use super::args::{CheckArgs, FailOn, FindingArgs};
use super::config::Config;
use super::console::Console;
use super::output::Output;
use super::workspace::{Workspace, link_sources};
use super::{Exit, changed, rule_names, stale};
use crate::analysis::{Outcome, Stats};
use crate::finding::Finding;
use crate::report::{self, Baseline, Changes, Filter, Format, Level, Report};
use crate::request::Request;
use crate::rule::Rule;

pub fn run(args: &CheckArgs, console: &Console) -> Result<Exit> {
    let mut stopwatch = Stopwatch::start();
    // Whatever can be wrong with the flags fails before the long stages.
    let mut workspace = Workspace::new(&args.input, console)?;
    let output = workspace.output(&args.output)?;
    let baseline = baseline(args, &workspace.config, &output, console)?;
    let mut sources = workspace.sources()?;
    let mut request = request(&args.findings, &workspace.config);
    warn_of_idle_settings(&request, &mut workspace);
    let change = changed::find(&args.changes, &mut workspace)?;
    let mut changes = Changes::new();
    request.changed = change.as_ref().map(|_| Default::default());
    stopwatch.lap("setting up");

    let outcome = if let Some(change) = change.as_ref().filter(|change| change.is_empty()) {
        // A commit of documents must go through in a project that was never built.
        for input in &workspace.named_inputs {
            input.metadata().with_context(|| format!("cannot read {}", input.display()))?;
        }
        console.note(change.why_empty());
        Outcome { findings: Vec::new(), notices: Vec::new(), stats: Stats::default() }
    } else {
        let changed: Vec<_> =
            change.iter().flat_map(|change| &change.files).map(|file| &*file.path).collect();
        let analysis = workspace.load(&changed, &request.rules)?;
        if let Some(change) = &change {
            let classes: Vec<_> = analysis.classes().collect();
            stale::check(change, &classes, &args.changes, &mut workspace)?;
            changes = change.by_source(&classes, &mut workspace);
            request.changed = Some(changes.keys().cloned().collect());
        }
        stopwatch.lap("reading");
        let outcome = console.progress("Analysing", |_| analysis.check(&request));
        stopwatch.lap("analysing");
        if !outcome.findings.is_empty() {
            link_sources(&mut sources, &analysis);
        }
        outcome
    };

    let filter = Filter { excluded_packages: workspace.config.exclude_packages.clone(), baseline, changes };
    let selection = report::select(outcome.findings, &request, filter, &sources);
    workspace.tell(outcome.notices.into_iter().chain(selection.notices));
    let report = Report {
        findings: &selection.findings,
        notices: &workspace.notices,
        hidden: selection.hidden,
        classes: outcome.stats.classes,
        sources: &sources,
    };
    output.write(&report::render(args.format, &report, console.colours_report(output.is_stdout())))?;
    stopwatch.lap("reporting");

    if args.stats {
        print_stats(&outcome.stats, &stopwatch, console);
    }
    console.line(&report::closing_line(&report, stopwatch.started.elapsed()));
    Ok(exit(&selection.findings, args.findings.fail_on.or(workspace.config.fail_on).unwrap_or_default()))
}

fn request(args: &FindingArgs, config: &Config) -> Request {
    let mut rules = Rule::ALL.into_iter().filter(|rule| rule.is_on_by_default()).collect();
    rule_names::switch(&mut rules, &config.enable, &config.disable);
    rule_names::switch(&mut rules, &args.enable, &args.disable);
    Request {
        rules,
        confidence: args.confidence.or(config.confidence).unwrap_or_default().into(),
        changed: None,
        lock_order: config.lock_order.clone(),
    }
}

fn warn_of_idle_settings(request: &Request, workspace: &mut Workspace) {
    if request.rules.is_empty() {
        workspace.warn("no rule is enabled, so nothing can be found".to_owned());
    }
    for entry in workspace.config.exclude_packages.clone() {
        if entry.contains(['/', '\\']) {
            workspace.warn(format!(
                "`{entry}` in exclude-packages excludes nothing; write a package with dots, such as `com.acme`"
            ));
        }
    }
}

fn baseline(
    args: &CheckArgs,
    config: &Config,
    output: &Output,
    console: &Console,
) -> Result<Option<Baseline>> {
    let named: Vec<PathBuf> = args.findings.baseline.iter().cloned().chain(config.baseline_path()).collect();
    let replaced = named.iter().find(|path| output.replaces(path));
    if let Some(path) = replaced {
        ensure!(
            matches!(args.format, Format::Sarif) && !args.changes.is_partial(),
            "cannot write {}: it is the baseline, which only a run with --format sarif and without \
             --since, --staged or --changed can renew",
            path.display()
        );
    }
    let Some(path) = named.first().filter(|_| !args.findings.no_baseline) else { return Ok(None) };
    if replaced == Some(path) {
        // Otherwise each renewal would drop all the findings that the old baseline hid.
        console
            .note(format!("writing the baseline {} anew, so it hides nothing in this run", path.display()));
        return Ok(None);
    }
    Baseline::read(path).map(Some)
}

fn exit(findings: &[Finding], fail_on: FailOn) -> Exit {
    let least = match fail_on {
        FailOn::Error => Level::Error,
        FailOn::Warning => Level::Warning,
        FailOn::Never => return Exit::Clean,
    };
    if findings.iter().any(|finding| Level::of(finding) >= least) { Exit::Findings } else { Exit::Clean }
}

fn print_stats(stats: &Stats, stopwatch: &Stopwatch, console: &Console) {
    console.line(&format!("classes: {}", stats.classes));
    console.line(&format!("methods summarised: {} of {}", stats.methods_summarised, stats.methods));
    console.line(&format!("critical pairs: {}", stats.critical_pairs));
    for (stage, time) in &stopwatch.laps {
        console.line(&format!("{stage}: {} ms", time.as_millis()));
    }
}

struct Stopwatch {
    started: Instant,
    laps: Vec<(&'static str, Duration)>,
}

impl Stopwatch {
    fn start() -> Stopwatch {
        Stopwatch { started: Instant::now(), laps: Vec::new() }
    }

    fn lap(&mut self, stage: &'static str) {
        let before: Duration = self.laps.iter().map(|(_, time)| time).sum();
        self.laps.push((stage, self.started.elapsed().saturating_sub(before)));
    }
}
