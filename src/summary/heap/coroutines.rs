//! Where a coroutine runs, by its own context or by its scope's, and what code a flow runs.

use super::dispatch::Choices;
use super::{Env, Heap, Obj, Objs, Run, Term};
use crate::lift::ir::OpIndex;
use crate::limits::{OPERATORS, WRAPPERS};
use crate::models::{Makes, Names, Role};

impl Heap<'_> {
    /// Whether the executor is left out, or is a context that names no thread.
    pub fn names_no_thread(&mut self, mut executor: Obj) -> bool {
        for _ in 0..WRAPPERS {
            if executor == Obj::NULL
                || self.type_of(executor).is_some_and(|it| self.program.is_threadless_type(it))
            {
                return true;
            }
            let Some(sum) =
                self.role(executor).filter(|made| made.role == Role::Wrapper && made.of != Obj::NULL)
            else {
                break;
            };
            executor = sum.of;
        }
        false
    }

    /// The suspending lambda whose receiver the scope is.
    pub fn coroutine_of(&self, scope: Obj) -> Option<Obj> {
        let Term::Field(lambda, field) = self.term(self.bare(scope)) else { return None };
        self.program.is_coroutine_receiver(field).then_some(lambda)
    }

    /// What the scope's `getter` returns, if its class is one of the program's. Otherwise the scope stands for that.
    pub fn context_of(&mut self, scope: Obj, getter: &Names) -> Obj {
        let (program, Some(class)) = (self.program, self.type_of(scope)) else { return scope };
        let Some(&own) = program.methods_named(class, getter).iter().find(|&&it| program.has_body(it)) else {
            return scope;
        };
        let (name, descriptor) = program.signature(own);
        let is_only = program.callee_on(class, name, descriptor).methods(true).eq([own]);
        is_only
            .then(|| self.returned_by(own, Objs::from_elem(scope, 1), Run::PAST, Obj::UNKNOWN))
            .flatten()
            .unwrap_or(Obj::UNKNOWN)
    }

    /// For the call that makes a sum of contexts: its left side, if the right one names no thread.
    pub(super) fn left_of_sum(&mut self, env: Env, op: OpIndex, makes: Makes) -> Option<Obj> {
        let (left, right) = makes.also.zip(makes.of).filter(|_| makes.role == Role::Wrapper)?;
        // A constructor that ran in the past has no arguments, but their types are known.
        let code = self.code(env);
        let declared = code.declared_type(code.body.uncast(code.operand(op, right)?));
        let right = self.model_operand(env, op, right);
        let names_none = declared.is_some_and(|class| self.program.is_threadless_type(class))
            || self.nested(|heap| Some(heap.names_no_thread(right)))?;
        names_none.then(|| self.model_operand(env, op, left))
    }

    /// The code of a flow and of the operators before it. One that may be several ends the search, since any of
    /// those may move what comes before it to another thread.
    pub fn runners_of_chain(&mut self, mut flow: Obj, names: &Names) -> Choices {
        let mut all = Choices::new();
        for _ in 0..OPERATORS {
            let Some(made) = self.only_allocation(flow) else { break };
            let Some(operator) = self.own_role(made).filter(|it| it.role == Role::Operator) else {
                all.extend(self.task_runners(flow, names));
                break;
            };
            all.extend(self.task_runners(operator.of, names));
            flow = self.second_source(made).unwrap_or(Obj::UNKNOWN);
        }
        all
    }
}
