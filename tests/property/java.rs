//! Writes a random program as the Java class `Subject`.

use crate::model::{LockId, LockKind, LockName, Model, Shape, Statement, Storage};

const COIN_TOSS: &str = "Math.random() < 0.5";

pub fn source(package: &str, model: &Model) -> String {
    let mut printer = Printer { model, text: format!("package {package};\n\n"), indent: 0 };
    printer.line("import java.util.concurrent.locks.ReentrantLock;\n");
    printer.braces("public final class Subject", Printer::members);
    printer.text
}

struct Printer<'a> {
    model: &'a Model,
    text: String,
    indent: usize,
}

impl Printer<'_> {
    fn members(&mut self) {
        let model = self.model;
        let modifier = if model.storage == Storage::Instance { "" } else { "static " };
        if model.storage != Storage::Local {
            self.declare_locks(&format!("private {modifier}final "));
        }
        match &model.shape {
            Shape::Library(methods) => {
                for (index, body) in methods.iter().enumerate() {
                    self.method(&format!("public {modifier}"), &format!("entry{index}()"), body);
                }
            }
            Shape::Application { main, threads } => {
                self.braces("public static void main(String[] arguments)", |printer| {
                    printer.main(main, threads)
                });
            }
        }
        let locals: String =
            self.local_locks().map(|lock| format!(", {} lock{lock}", self.type_of(lock))).collect();
        for (index, body) in model.helpers.iter().enumerate() {
            self.method(
                &format!("private {modifier}"),
                &format!("helper{index}(Object given{locals})"),
                body,
            );
        }
    }

    fn main(&mut self, main: &[Statement], threads: &[Vec<Statement>]) {
        if self.model.storage == Storage::Local {
            self.declare_locks("");
        }
        for (index, body) in threads.iter().enumerate() {
            self.braces(&format!("Runnable body{index} = () ->"), |printer| printer.block(body));
            self.text.insert(self.text.len() - 1, ';');
            self.line(&format!("Thread thread{index} = new Thread(body{index});"));
        }
        self.block(main);
    }

    fn declare_locks(&mut self, modifiers: &str) {
        for (lock, kind) in self.model.locks.iter().enumerate() {
            if *kind != LockKind::OwnMonitor {
                let class = self.type_of(lock);
                self.line(&format!("{modifiers}{class} lock{lock} = new {class}();"));
            }
        }
    }

    fn method(&mut self, modifiers: &str, signature: &str, body: &[Statement]) {
        let (synchronized, body) = match body {
            [Statement::Locked(LockName::Fixed(lock), inner)]
                if self.model.locks[*lock] == LockKind::OwnMonitor =>
            {
                ("synchronized ", inner.as_slice())
            }
            _ => ("", body),
        };
        self.braces(&format!("{modifiers}{synchronized}void {signature}"), |printer| printer.block(body));
    }

    fn block(&mut self, block: &[Statement]) {
        block.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Locked(LockName::Fixed(lock), body) if self.model.locks[*lock] == LockKind::Reentrant => {
                self.line(&format!("lock{lock}.lock();"));
                self.braces("try", |printer| printer.block(body));
                self.line(&format!("finally {{ lock{lock}.unlock(); }}"));
            }
            Statement::Locked(lock, body) => {
                self.braces(&format!("synchronized ({})", self.name(*lock)), |printer| printer.block(body));
            }
            Statement::Branch(then, otherwise) => {
                self.braces(&format!("if ({COIN_TOSS})"), |printer| printer.block(then));
                if !otherwise.is_empty() {
                    self.braces("else", |printer| printer.block(otherwise));
                }
            }
            Statement::Loop(body) => self.braces(&format!("while ({COIN_TOSS})"), |printer| printer.block(body)),
            Statement::Call(helper, argument) => {
                let locals: String = self.local_locks().map(|lock| format!(", lock{lock}")).collect();
                self.line(&format!("helper{helper}({}{locals});", self.name(*argument)));
            }
            Statement::Start(thread) => self.line(&format!("thread{thread}.start();")),
            Statement::Join(thread) => self.line(&format!(
                "try {{ thread{thread}.join(); }} catch (InterruptedException e) {{ throw new AssertionError(e); }}"
            )),
        }
    }

    /// The locks that a helper can reach only as parameters.
    fn local_locks(&self) -> std::ops::Range<LockId> {
        0..if self.model.storage == Storage::Local { self.model.locks.len() } else { 0 }
    }

    fn type_of(&self, lock: LockId) -> &'static str {
        if self.model.locks[lock] == LockKind::Reentrant { "ReentrantLock" } else { "Object" }
    }

    fn name(&self, lock: LockName) -> String {
        match lock {
            LockName::Parameter => "given".to_owned(),
            LockName::Fixed(lock) if self.model.locks[lock] != LockKind::OwnMonitor => format!("lock{lock}"),
            LockName::Fixed(_) if self.model.storage == Storage::Instance => "this".to_owned(),
            LockName::Fixed(_) => "Subject.class".to_owned(),
        }
    }

    fn braces(&mut self, head: &str, inside: impl FnOnce(&mut Self)) {
        self.line(&format!("{head} {{"));
        self.indent += 1;
        inside(self);
        self.indent -= 1;
        self.line("}");
    }

    fn line(&mut self, line: &str) {
        self.text += &format!("{}{line}\n", "  ".repeat(self.indent));
    }
}
