use std::fs;
use std::path::Path;

use tempfile::TempDir;

use crate::finding::{Confidence, Finding, LockLabel, Site, SourceFile, Step, StepKind, ThreadTrace};
use crate::report::Sources;
use crate::rule::Rule;

pub const POOL: &str = "package com.acme;

class Pool {
  synchronized void evict() {
    log();
    idle.close();
  }

  void release(Connection connection) {
    synchronized (this) { idle = connection; }
  }
}
";

/// Markup, the syntax of each format, and codes that drive a terminal or reorder a line.
pub const ODD_TEXT: &str = "</script><b>[x](1){0}\"\\%0A,::&lt;\n\r\u{1b}[2J\u{9b}\u{7f}\u{202e}";

/// A repository in a temporary folder.
pub struct Tree(TempDir);

impl Tree {
    pub fn new<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Tree {
        let tree = Tree(TempDir::new().unwrap());
        for (path, content) in files {
            let path = tree.root().join(path);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        tree
    }

    pub fn with_pool(text: &str) -> Tree {
        Tree::new(&[("src/com/acme/Pool.java", text)])
    }

    pub fn root(&self) -> &Path {
        self.0.path()
    }

    pub fn sources(&self) -> Sources {
        Sources::new(&[self.root().to_owned()], Some(self.root())).unwrap()
    }
}

pub fn file(package: &str, name: &str) -> SourceFile {
    SourceFile { package: package.to_owned(), name: name.to_owned() }
}

/// From `pkg.Class.method`.
pub fn site(method: &str, line: u32) -> Site {
    let (class, method) = method.rsplit_once('.').unwrap();
    let (package, name) = class.rsplit_once('.').unwrap();
    Site {
        source: file(package, &format!("{name}.java")),
        line: Some(line),
        class: class.to_owned(),
        method: method.to_owned(),
        in_inputs: true,
    }
}

pub fn step(kind: StepKind, site: Site, text: &str, depth: u32) -> Step {
    Step { kind, site, text: text.to_owned(), depth }
}

pub fn lock(full: &str) -> LockLabel {
    let short = full.find(char::is_uppercase).map_or(full, |at| &full[at..]);
    LockLabel { full: full.to_owned(), short: short.to_owned() }
}

fn thread(number: usize, holds: &str, wants: &str, steps: Vec<Step>) -> ThreadTrace {
    ThreadTrace {
        name: format!("Thread {number}"),
        action: format!("holds `{holds}` and wants `{wants}`"),
        holds: Some(holds.to_owned()),
        wants: wants.to_owned(),
        steps,
    }
}

/// Between [`POOL`] and a class whose source is missing.
pub fn deadlock() -> Finding {
    let evicting = vec![
        step(StepKind::Hold, site("com.acme.Pool.evict", 5), "takes `Pool`", 0),
        step(StepKind::Call, site("com.acme.Pool.evict", 6), "calls `Connection.close`", 0),
        step(StepKind::Block, site("com.acme.net.Connection.close", 20), "waits for `Connection`", 1),
    ];
    let closing = vec![
        step(StepKind::Hold, site("com.acme.net.Connection.close", 20), "takes `Connection`", 0),
        step(StepKind::Call, site("com.acme.net.Connection.close", 22), "calls `Pool.release`", 0),
        step(StepKind::Block, site("com.acme.Pool.release", 10), "waits for `Pool`", 1),
    ];
    Finding {
        rule: Rule::Deadlock,
        confidence: Confidence::Medium,
        title: "Two threads take `Pool` and `Connection` in opposite orders".to_owned(),
        locks: vec![lock("com.acme.Pool"), lock("com.acme.net.Connection")],
        anchor: site("com.acme.Pool.evict", 6),
        threads: vec![thread(1, "Pool", "Connection", evicting), thread(2, "Connection", "Pool", closing)],
        assumptions: vec!["`Pool.idle[]` is a `Connection`".to_owned()],
        other_sites: vec![step(
            StepKind::Call,
            site("com.acme.net.Connection.abort", 31),
            "calls `Pool.release`",
            0,
        )],
        other_identities: Vec::new(),
        identity: "com.acme.Pool > com.acme.net.Connection".to_owned(),
    }
}

/// In a class with no debug information.
pub fn ui_sleep() -> Finding {
    let place = Site { line: None, ..site("com.acme.ui.Splash.onCreate", 0) };
    Finding {
        rule: Rule::UiBlocking,
        confidence: Confidence::High,
        title: "The UI thread sleeps".to_owned(),
        locks: Vec::new(),
        anchor: place.clone(),
        threads: vec![ThreadTrace {
            name: "The UI thread".to_owned(),
            action: "blocks in `Thread.sleep`".to_owned(),
            holds: None,
            wants: "Thread.sleep".to_owned(),
            steps: vec![step(StepKind::Block, place, "calls `Thread.sleep`", 0)],
        }],
        assumptions: Vec::new(),
        other_sites: Vec::new(),
        other_identities: Vec::new(),
        identity: "com.acme.ui.Splash.onCreate > Thread.sleep".to_owned(),
    }
}

/// With `text` in every string that a class file can supply.
pub fn ring(threads: usize, text: &str) -> Finding {
    let name = |index: usize| format!("{text}{}", index % threads);
    let place = |line: usize| Site {
        source: file(text, text),
        line: Some(line as u32),
        class: text.to_owned(),
        method: text.to_owned(),
        in_inputs: true,
    };
    let trace = |index: usize| {
        let steps = vec![
            step(StepKind::Hold, place(index), text, 0),
            step(StepKind::Block, place(index + 1), text, 0),
        ];
        thread(index + 1, &name(index), &name(index + 1), steps)
    };
    Finding {
        rule: Rule::Deadlock,
        confidence: Confidence::High,
        title: format!("{threads} threads take `{text}` in a ring"),
        locks: (0..threads).map(|index| LockLabel { full: name(index), short: name(index) }).collect(),
        anchor: place(0),
        threads: (0..threads).map(trace).collect(),
        assumptions: vec![format!("`{text}` is shared")],
        other_sites: vec![step(StepKind::Call, place(1), text, 0); 30],
        other_identities: Vec::new(),
        identity: text.to_owned(),
    }
}

pub fn assert_inert(output: &str) {
    let active = output.chars().find(|&c| (c.is_control() && c != '\n') || c == '\u{202e}');
    assert_eq!(active, None, "{output:?}");
}
