//! Arguments, configuration, progress and exit codes.

mod args;
mod changed;
mod changed_names;
mod check;
mod config;
mod console;
mod inspect;
mod output;
mod paths;
mod patterns;
mod project;
mod rule_names;
mod stale;
mod workspace;

use std::ffi::OsString;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow};
use clap::{CommandFactory, Parser};

use self::args::{Cli, Command, InputArgs};
use self::console::Console;
use self::output::Output;
use self::rule_names::RuleName;
use crate::{analysis, report};

#[derive(Clone, Copy)]
enum Exit {
    Clean = 0,
    Findings = 1,
    Failure = 2,
}

/// Runs the command line `args`, whose first item is the program's name.
///
/// The loaded program is not freed, as that takes a good part of a short run.
pub fn run(args: impl IntoIterator<Item = OsString>) -> ExitCode {
    let exit = match Cli::try_parse_from(args) {
        Ok(cli) => {
            let console = Console::new(cli.color);
            let result =
                catch_unwind(AssertUnwindSafe(|| dispatch(&cli.command, &console))).unwrap_or_else(|_| {
                    Err(anyhow!("this is a bug in impasse; please report it with the input"))
                });
            result.unwrap_or_else(|error| {
                console.error(&error);
                Exit::Failure
            })
        }
        Err(usage) => {
            let _ = usage.print();
            if usage.use_stderr() { Exit::Failure } else { Exit::Clean }
        }
    };
    ExitCode::from(exit as u8)
}

fn dispatch(command: &Command, console: &Console) -> Result<Exit> {
    match command {
        Command::Check(args) => in_pool(&args.input, || check::run(args, console)),
        Command::Summary(args) => in_pool(&args.input, || inspect::summary(args, console)),
        Command::Graph(args) => in_pool(&args.input, || inspect::graph(args, console)),
        Command::Explain { rule } => print(&explanation(rule.as_ref(), console.colours_report(true))),
        Command::Completions { shell } => {
            // The generator panics on a closed pipe, so it writes to memory.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Cli::command(), "impasse", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

fn in_pool(input: &InputArgs, command: impl FnOnce() -> Result<Exit> + Send) -> Result<Exit> {
    let pool = rayon::ThreadPoolBuilder::new()
        .num_threads(input.jobs.map_or(0, usize::from))
        .stack_size(analysis::STACK_BYTES)
        .build()
        .context("cannot start the threads; try a lower --jobs")?;
    pool.install(command)
}

fn explanation(name: Option<&RuleName>, colour: bool) -> String {
    let Some(RuleName(rules)) = name else { return report::list_rules(colour) };
    rules.iter().map(|&rule| report::explain(rule, colour)).collect::<Vec<_>>().join("\n")
}

fn print(text: &str) -> Result<Exit> {
    Output::Stdout.write(text).map(|()| Exit::Clean)
}
