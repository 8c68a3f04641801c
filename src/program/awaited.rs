//! What any call in the program does to an executor or a queue. Only those that are waited for count as events,
//! since an event makes a walk longer.

use rustc_hash::FxHashSet;

use super::{CalleeId, FieldId, Flow, OpSite, Program};
use crate::models::{Awaits, MethodModel, Room};

#[derive(Default)]
pub struct AwaitedExecutors {
    pub fields: FxHashSet<FieldId>,
    pub allocations: FxHashSet<OpSite>,
}

impl Program {
    /// Whether some call waits for room in the queue that is made there.
    pub fn is_room_awaited(&self, queue: OpSite) -> bool {
        self.awaited_queues
            .get_or_init(|| self.receivers_of(|model| model.room == Some(Room::Awaits)))
            .contains(&queue)
    }

    /// Whether some call changes the size of the pool that is made there.
    pub fn is_resized(&self, pool: OpSite) -> bool {
        self.resized_pools.get_or_init(|| self.receivers_of(|model| model.resizes)).contains(&pool)
    }

    /// The allocations that a method with such a model is called on.
    fn receivers_of(&self, is_it: impl Fn(&MethodModel) -> bool) -> FxHashSet<OpSite> {
        let calls = self.calls_by_model(is_it).filter(|call| call.is_call());
        let receivers =
            calls.map(|call| Flow::Value(call.method, self.code(call.method).operands(call.op)[0], false));
        receivers.flat_map(|receiver| self.origins(receiver).sites()).collect()
    }

    /// Those whose tasks something waits for as a whole, as `awaitTermination` does, or the `join` of a looper's thread.
    pub fn awaited_executors(&self) -> &AwaitedExecutors {
        self.awaited_executors.get_or_init(|| {
            let mut found = AwaitedExecutors::default();
            for callee in (0..self.callee_count() as u32).map(CalleeId) {
                let awaits = self.callee(callee).model().and_then(|model| model.awaits);
                let is_join =
                    |awaits: &Awaits| awaits.releases.is_some() && !self.needs_own_lock(self.callee(callee));
                let Some(awaits) = awaits.filter(|awaits| awaits.tasks || is_join(awaits)) else { continue };
                for call in self.virtual_calls(callee).iter().filter(|call| call.is_call()) {
                    let code = self.code(call.method);
                    let Some(executor) = code.operand(call.op, awaits.on) else { continue };
                    found.fields.extend(self.field_read_by(code, executor));
                    found.allocations.extend(self.origins(Flow::Value(code.id, executor, false)).sites());
                }
            }
            found
        })
    }
}
