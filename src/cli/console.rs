//! Standard error: notices, errors and progress. A failure to write there is ignored.

use std::io::{IsTerminal, Write};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use anstream::AutoStream;
use clap::ColorChoice;
use clap::builder::styling::{AnsiColor, Style};
use indicatif::ProgressBar;

use crate::finding::{Notice, NoticeKind};
use crate::report;

/// Shorter stages show no progress, which would only flicker.
const QUIET_TIME: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(100);

pub struct Console {
    choice: ColorChoice,
    /// Whether standard error gets colour.
    colour: bool,
}

impl Console {
    pub fn new(choice: ColorChoice) -> Console {
        Console { choice, colour: wants_colour(choice, || AutoStream::choice(&std::io::stderr())) }
    }

    /// Whether a report gets colour, on standard output or else in a file.
    pub fn colours_report(&self, is_stdout: bool) -> bool {
        let automatic = || match is_stdout {
            true => AutoStream::choice(&std::io::stdout()),
            false => anstream::ColorChoice::Never,
        };
        wants_colour(self.choice, automatic)
    }

    /// `text` must be safe for a terminal.
    pub fn line(&self, text: &str) {
        let _ = writeln!(AutoStream::always(std::io::stderr().lock()), "{text}");
    }

    pub fn notice(&self, notice: &Notice) {
        self.line(&report::notice_line(notice, self.colour));
    }

    pub fn note(&self, message: String) {
        self.notice(&Notice { kind: NoticeKind::Note, message });
    }

    pub fn error(&self, error: &anyhow::Error) {
        let style = if self.colour { AnsiColor::BrightRed.on_default().bold() } else { Style::new() };
        self.line(&format!("{style}error{style:#}: {}", report::printable(&format!("{error:#}"))));
    }

    /// Runs `work`, with a spinner on a terminal if it takes long. `work` may count classes.
    pub fn progress<T>(&self, stage: &str, work: impl FnOnce(&(dyn Fn() + Sync)) -> T) -> T {
        if !std::io::stderr().is_terminal() {
            return work(&|| {});
        }
        let classes = &AtomicUsize::new(0);
        std::thread::scope(|scope| {
            let (_running, ended) = mpsc::channel::<()>();
            scope.spawn(move || {
                let is_running = |wait| ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout);
                if !is_running(QUIET_TIME) {
                    return;
                }
                let spinner = ProgressBar::new_spinner();
                while is_running(TICK) {
                    spinner.set_message(match classes.load(Ordering::Relaxed) {
                        0 => stage.to_owned(),
                        count => format!("{stage}: {count} classes"),
                    });
                    spinner.tick();
                }
                spinner.finish_and_clear();
            });
            work(&|| _ = classes.fetch_add(1, Ordering::Relaxed))
        })
    }
}

fn wants_colour(choice: ColorChoice, automatic: impl FnOnce() -> anstream::ColorChoice) -> bool {
    match choice {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto => automatic() != anstream::ColorChoice::Never,
    }
}
