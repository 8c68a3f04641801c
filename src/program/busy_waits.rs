//! Gives the test in a loop such as `while (!task.isDone()) sleep(10)` a callee of its own, whose model is a wait.

use std::sync::Arc;

use rayon::prelude::*;

use super::idle_loops::{IdleLoop, idle_loop};
use super::{Callee, CalleeId, ClassId, Effects, MethodId, OpSite, Program, Table};
use crate::lift::ir::{OpKind, RefIndex};
use crate::lift::kept::keep_list;
use crate::models::{Awaits, Blocks, MethodModel};

struct BusyWait {
    test: OpSite,
    callee: CalleeId,
    turn: IdleLoop,
}

impl Program {
    pub(super) fn link_busy_waits(&mut self) {
        let is_polled: Vec<bool> =
            self.links.callees.par_iter().map(|callee| self.is_polled(callee)).collect();
        let has_test =
            |class: &ClassId| self.links.callees_of_class.get(class.0).iter().any(|it| is_polled[it.index()]);
        let classes = (0..self.classes.len() as u32).into_par_iter().map(ClassId).filter(has_test);
        let waits_in = |class| self.methods_of(class).flat_map(|method| self.busy_waits(method, &is_polled));
        let found: Vec<(ClassId, Vec<BusyWait>)> = classes
            .map(|class| (class, Vec::from_iter(waits_in(class))))
            .filter(|(_, waits)| !waits.is_empty())
            .collect();
        if found.is_empty() {
            return;
        }
        let mut added = vec![Vec::new(); self.classes.len()];
        for (class, waits) in found {
            added[class.index()] = self.relink(class, &waits);
        }
        let known = &self.links.callees_of_class;
        let rows = (0..).zip(added).map(|(class, added)| known.get(class).iter().copied().chain(added));
        self.links.callees_of_class = Table::of_rows(rows);
    }

    /// An override of the program's own may test anything.
    fn is_polled(&self, callee: &Callee) -> bool {
        callee.model().is_some_and(|model| model.polls.is_some()) && self.is_library_call(callee)
    }

    /// `is_polled` is by callee.
    fn busy_waits(&self, method: MethodId, is_polled: &[bool]) -> impl Iterator<Item = BusyWait> {
        let code = self.code(method);
        code.body.indexed_ops().filter_map(move |(test, op)| {
            let OpKind::Call(callee, _) = op.kind else { return None };
            let callee = Some(code.callee_id(callee)).filter(|callee| is_polled[callee.index()])?;
            let turn = idle_loop(code, test, self.callee(callee).model()?.polls?.while_true)?;
            Some(BusyWait { test: code.site(test), callee, turn })
        })
    }

    /// Returns the callees of the references that it has added to the class.
    fn relink(&mut self, class: ClassId, waits: &[BusyWait]) -> Vec<CalleeId> {
        let (mut refs, mut added) = (self.class(class).refs.methods.to_vec(), Vec::new());
        for wait in waits {
            let Ok(index) = RefIndex::try_from(refs.len()) else { break };
            let Some(waiting) = as_wait(self.callee(wait.callee), wait.turn) else { continue };
            refs.push(waiting.member);
            added.push(self.links.add(waiting));
            let op = &mut self.methods.body_mut(wait.test.method).ops[wait.test.op as usize];
            if let OpKind::Call(callee, _) = &mut op.kind {
                *callee = index;
            }
        }
        self.classes[class.index()].class.refs.methods = keep_list(&refs);
        added
    }
}

fn as_wait(test: &Callee, turn: IdleLoop) -> Option<Callee> {
    let own = test.model()?;
    let model = MethodModel {
        awaits: Some(Awaits { releases: turn.releases, ..own.polls?.as_wait() }),
        tests: None,
        removes: false,
        // A sleep is reported as the stall.
        blocks: (!turn.has_sleep).then_some(Blocks::UNTIMED_WAIT),
        throws: Some(false),
        ..own.clone()
    };
    Some(test.with_effects(Arc::new(Effects { model, replace_body: true })))
}
