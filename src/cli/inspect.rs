//! `impasse summary` and `impasse graph`: views of what the analysis knows.

use anyhow::{Result, ensure};

use super::Exit;
use super::args::{GraphArgs, OutputArgs, SummaryArgs};
use super::console::Console;
use super::output::Output;
use super::workspace::{Workspace, link_sources};
use crate::report::{self, GraphCut};
use crate::rule::Rule;

pub fn summary(args: &SummaryArgs, console: &Console) -> Result<Exit> {
    let mut workspace = Workspace::new(&args.input, console)?;
    let output = output(&args.output, &workspace)?;
    let mut sources = workspace.sources()?;
    let analysis = workspace.load(&[], &Rule::ALL.into())?;
    let summaries = console.progress("Analysing", |_| analysis.summaries(&args.method));
    ensure!(
        !summaries.is_empty(),
        "the inputs have no method `{}`; name one as `release`, `Pool.release` or `com.acme.Pool.release`",
        args.method
    );
    link_sources(&mut sources, &analysis);
    output.write(&report::render_summaries(args.format, &summaries, &sources))?;
    Ok(Exit::Clean)
}

pub fn graph(args: &GraphArgs, console: &Console) -> Result<Exit> {
    let mut workspace = Workspace::new(&args.input, console)?;
    let output = output(&args.output, &workspace)?;
    let mut sources = workspace.sources()?;
    let analysis = workspace.load(&[], &Rule::ALL.into())?;
    let graph = console.progress("Analysing", |_| analysis.lock_graph())?;
    link_sources(&mut sources, &analysis);
    if args.order {
        output.write(&report::render_order(&graph, &sources))?;
        return Ok(if graph.order.is_some() { Exit::Clean } else { Exit::Findings });
    }
    let cut = GraphCut { packages: args.package.clone(), lock: args.lock.clone(), cycles_only: args.cycles };
    output.write(&report::render_graph(args.format, &graph, &cut, &sources)?)?;
    Ok(Exit::Clean)
}

fn output(args: &OutputArgs, workspace: &Workspace) -> Result<Output> {
    let output = workspace.output(args)?;
    if let Some(baseline) = workspace.config.baseline_path() {
        ensure!(!output.replaces(&baseline), "cannot write {}: it is the baseline", baseline.display());
    }
    Ok(output)
}
