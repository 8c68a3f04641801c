//! The command line. Doc comments here are the text of `--help`.

use std::path::PathBuf;

use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use serde::Deserialize;

use super::rule_names::{RuleName, RuleNameParser};
use crate::finding::Confidence;
use crate::report::{Format, GraphFormat, SummaryFormat};

const EXIT_CODES: &str = "Exit codes: 0 nothing at or above --fail-on, 1 findings, 2 could not do the job.";

/// Finds deadlocks and UI-thread stalls in JVM bytecode
#[derive(Parser)]
#[command(name = "impasse", version, after_help = EXIT_CODES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colour; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto", help_heading = "Output")]
    pub color: ColorChoice,
}

#[derive(Subcommand)]
pub enum Command {
    /// Analyse JARs, AARs, WARs, jmods, class files and folders
    #[command(after_help = EXIT_CODES)]
    Check(CheckArgs),
    /// Print a method's critical pairs: the locks held, and the lock then wanted
    Summary(SummaryArgs),
    /// Print the lock-order graph, or an order that all the code obeys
    Graph(GraphArgs),
    /// Describe a rule, or list them all
    Explain {
        /// A rule's id, or Infer's name for it
        #[arg(value_parser = RuleNameParser, hide_possible_values = true)]
        rule: Option<RuleName>,
    },
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
#[command(next_help_heading = "Input")]
pub struct InputArgs {
    /// Archives, class files and folders [default: the classes of the Maven, Gradle or Android project]
    #[arg(value_name = "PATH", help_heading = None::<&str>)]
    pub paths: Vec<PathBuf>,
    /// Libraries to see through, as for `java -cp`; a finding needs a step in the inputs
    #[arg(long, value_name = "PATHS", value_hint = ValueHint::AnyPath)]
    pub classpath: Vec<std::ffi::OsString>,
    /// Where to look for sources; repeatable [default: the enclosing git work tree]
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub source_root: Vec<PathBuf>,
    /// The Android variant to load when no PATH is given [default: the debug variant built last]
    #[arg(long, value_name = "NAME")]
    pub variant: Option<String>,
    /// More models of library methods; repeatable
    #[arg(long, value_name = "FILE")]
    pub models: Vec<PathBuf>,
    /// An R8 or ProGuard mapping, to restore names and lines
    #[arg(long, value_name = "FILE")]
    pub mapping: Option<PathBuf>,
    /// The configuration [default: the nearest impasse.toml, from here upwards]
    #[arg(long, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Read no impasse.toml
    #[arg(long, conflicts_with = "config")]
    pub no_config: bool,
    /// The number of threads [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    pub jobs: Option<u16>,
}

#[derive(Args)]
pub struct CheckArgs {
    #[command(flatten)]
    pub input: InputArgs,
    #[command(flatten)]
    pub findings: FindingArgs,
    #[command(flatten)]
    pub changes: ChangeArgs,
    /// The form of the report
    #[arg(long, value_enum, default_value_t, help_heading = "Output")]
    pub format: Format,
    #[command(flatten)]
    pub output: OutputArgs,
    /// Print how much was analysed, and how long each stage took
    #[arg(long, help_heading = "Output")]
    pub stats: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Findings")]
pub struct FindingArgs {
    /// The least confidence that is shown [default: medium]
    #[arg(long, value_name = "LEVEL")]
    pub confidence: Option<LeastConfidence>,
    /// Turn a rule on, or `all`; repeatable. `impasse explain` lists the rules
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    #[arg(value_parser = RuleNameParser, hide_possible_values = true)]
    pub enable: Vec<RuleName>,
    /// Turn a rule off, or `all`; repeatable
    #[arg(long, value_name = "RULE", value_delimiter = ',')]
    #[arg(value_parser = RuleNameParser, hide_possible_values = true)]
    pub disable: Vec<RuleName>,
    /// The least level that gives exit 1; only findings of high confidence are errors [default: warning]
    #[arg(long, value_name = "LEVEL")]
    pub fail_on: Option<FailOn>,
    /// Only findings that are not in this earlier SARIF report
    #[arg(long, value_name = "FILE")]
    pub baseline: Option<PathBuf>,
    /// Ignore the baseline that impasse.toml names
    #[arg(long, conflicts_with = "baseline")]
    pub no_baseline: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Changed code")]
pub struct ChangeArgs {
    /// Only findings that touch this source file; repeatable
    #[arg(long, value_name = "FILE", conflicts_with_all = ["since", "staged"])]
    pub changed: Vec<PathBuf>,
    /// Only findings that touch files changed since this branch left REV, committed or not
    #[arg(long, value_name = "REV", conflicts_with = "staged")]
    pub since: Option<String>,
    /// Only findings that touch files staged for the next commit
    #[arg(long)]
    pub staged: bool,
    /// With --staged, only warn of a source that is newer than its classes
    #[arg(long)]
    pub allow_stale: bool,
}

impl ChangeArgs {
    pub fn is_partial(&self) -> bool {
        self.staged || self.since.is_some() || !self.changed.is_empty()
    }
}

#[derive(Args)]
#[command(next_help_heading = "Output")]
pub struct OutputArgs {
    /// Write to this file, atomically, instead of standard output
    #[arg(long, short, value_name = "FILE")]
    pub output: Option<PathBuf>,
}

#[derive(Args)]
pub struct SummaryArgs {
    /// The end of the method's dotted name, such as `release` or `Pool.release`
    #[arg(long, value_name = "NAME")]
    pub method: String,
    #[command(flatten)]
    pub input: InputArgs,
    /// The form of the summary
    #[arg(long, value_enum, default_value_t, help_heading = "Output")]
    pub format: SummaryFormat,
    #[command(flatten)]
    pub output: OutputArgs,
}

#[derive(Args)]
pub struct GraphArgs {
    /// Only edges with an end in this package, or below it; repeatable
    #[arg(long, value_name = "NAME")]
    pub package: Vec<String>,
    /// Only edges to or from this lock
    #[arg(long, value_name = "NAME")]
    pub lock: Option<String>,
    /// Only edges that are in a cycle
    #[arg(long)]
    pub cycles: bool,
    /// Print a lock order for impasse.toml (exit 0), or the cycles that prevent one (exit 1)
    #[arg(long, conflicts_with_all = ["package", "lock", "cycles", "format"])]
    pub order: bool,
    #[command(flatten)]
    pub input: InputArgs,
    /// The form of the graph
    #[arg(long, value_enum, default_value_t, help_heading = "Output")]
    pub format: GraphFormat,
    #[command(flatten)]
    pub output: OutputArgs,
}

#[derive(Clone, Copy, Debug, Default, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum LeastConfidence {
    High,
    #[default]
    Medium,
    Low,
}

impl From<LeastConfidence> for Confidence {
    fn from(least: LeastConfidence) -> Confidence {
        match least {
            LeastConfidence::High => Confidence::High,
            LeastConfidence::Medium => Confidence::Medium,
            LeastConfidence::Low => Confidence::Low,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, ValueEnum, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FailOn {
    Error,
    #[default]
    Warning,
    Never,
}
