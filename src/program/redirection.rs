//! UI callbacks that the program registers with a thread of its choice, such as a receiver with a handler.

use rustc_hash::FxHashSet;

use super::{CalleeId, Flow, OpSite, Program};
use crate::models::{Operand, Runs, RunsOn};
use crate::name::Name;

/// Classes, each with a method's name.
pub(super) type Redirected = FxHashSet<(Name, Name)>;

impl Program {
    /// Whether the registration decides the thread of this method, and not the model of the callback.
    pub(super) fn is_redirected(&self, class: Name, method: Name) -> bool {
        self.redirected.get_or_init(|| self.find_redirected()).contains(&(class, method))
    }

    fn find_redirected(&self) -> Redirected {
        let mut found = Redirected::default();
        for callee in (0..self.callee_count() as u32).map(CalleeId) {
            let Some(runs) = self.callee(callee).model().and_then(|model| model.runs.as_ref()) else {
                continue;
            };
            let RunsOn::Executor(executor) = runs.on else { continue };
            for method in runs.methods.texts.iter().filter(|method| self.models.is_ui_callback(method)) {
                let calls = self.virtual_calls(callee).iter().filter(|call| call.is_call());
                let classes =
                    calls.filter_map(|call| self.classes_sent(call.site(), runs, executor)).flatten();
                found.extend(classes.map(|class| (class, Name::from(method))));
            }
        }
        found
    }

    /// `None` if the executor can only be `null`, which asks for the default thread.
    fn classes_sent(&self, call: OpSite, runs: &Runs, executor: Operand) -> Option<Vec<Name>> {
        let code = self.code(call.method);
        let origins =
            |operand| Some(self.origins(Flow::Value(call.method, code.operand(call.op, operand)?, false)));
        origins(executor).filter(|executors| executors.is_open() || !executors.list.is_empty())?;
        let mut classes = Vec::new();
        for (class, is_exact) in
            origins(runs.task)?.list.iter().filter_map(|&origin| self.origin_class(origin))
        {
            classes.push(class);
            // The callback may be inherited, or a subclass of what registers itself may have it.
            let declared = self.methods_named(class, &runs.methods).first().map(|&method| self.owner(method));
            let heirs = self.hierarchy.subtypes(class).iter().copied().filter(|_| !is_exact);
            classes.extend(declared.into_iter().chain(heirs).map(|class| self.class_name(class)));
        }
        Some(classes)
    }
}
