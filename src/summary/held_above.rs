//! The locks that all callers of a method hold, with no regard to context.

use super::Summariser;
use super::goals::Group;
use crate::limits::CALLERS_SEARCHED;
use crate::models::RunsOn;
use crate::program::{MethodId, OpSite};

impl Summariser<'_> {
    /// The groups that every caller among the inputs holds.
    pub fn held_by_all_callers(&self, method: MethodId) -> &[Group] {
        self.given.get(method, || {
            self.held_above(method, &mut Vec::new(), &mut { CALLERS_SEARCHED }).unwrap_or_default()
        })
    }

    /// The groups that the op's method holds there, or all its callers do.
    pub fn held_on_all_ways_to(&self, site: OpSite) -> Vec<Group> {
        let own = self.goals.held_at.get(&site).into_iter().flatten();
        let is_internal = !self.program.is_entry(site.method);
        own.chain(if is_internal { self.held_by_all_callers(site.method) } else { &[] }).copied().collect()
    }

    /// `None` on the way round a recursion, which adds no caller.
    fn held_above(
        &self,
        method: MethodId,
        path: &mut Vec<MethodId>,
        budget: &mut usize,
    ) -> Option<Vec<Group>> {
        if path.contains(&method) {
            return None;
        }
        path.push(method);
        let (mut common, mut has_caller): (Option<Vec<Group>>, _) = (None, false);
        // A task is called through a general type, where only the stores tell which call it is.
        let is_task = self.program.possible_callers(method).next().is_none();
        let by_stores = self.callers.get(method.0).iter().filter(|_| is_task);
        let by_stores = by_stores.map(|link| OpSite { method: link.other, op: link.op });
        for site in self.program.possible_callers(method).chain(by_stores) {
            if self.is_on_unfinished_object(site) {
                continue;
            }
            has_caller = true;
            if self.hands_off(site) {
                common = Some(Vec::new());
                break;
            }
            let mut held: Vec<Group> = self.goals.held_at.get(&site).into_iter().flatten().copied().collect();
            if *budget > 0 && self.program.lambda_at(site).is_none() {
                *budget -= 1;
                let Some(above) = self.held_above(site.method, path, budget) else { continue };
                held.extend(above);
            }
            held.retain(|group| common.as_ref().is_none_or(|common| common.contains(group)));
            if common.insert(held).is_empty() {
                break;
            }
        }
        path.pop();
        if has_caller { common } else { Some(Vec::new()) }
    }

    /// Another thread has none of the caller's locks.
    fn hands_off(&self, site: OpSite) -> bool {
        let runs = self.program.code(site.method).model_at(site.op).and_then(|model| model.runs.as_ref());
        runs.is_some_and(|runs| runs.on != RunsOn::Caller)
    }

    /// Nobody else has an object while its constructor runs.
    fn is_on_unfinished_object(&self, site: OpSite) -> bool {
        let code = self.program.code(site.method);
        code.method.is_constructor()
            && code.callee_at(site.op).is_some()
            && code.operands(site.op).first().is_some_and(|&receiver| code.is_this(receiver))
    }
}
