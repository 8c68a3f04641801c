//! What the program waits for at all. Being an event makes a walk longer, so only these objects count as one.

use rustc_hash::FxHashSet;

use super::{CalleeId, FieldId, Flow, OpSite, Program};
use crate::models::{Awaits, Room};

#[derive(Default)]
pub struct AwaitedExecutors {
    pub fields: FxHashSet<FieldId>,
    pub allocations: FxHashSet<OpSite>,
}

impl Program {
    /// Whether some call waits for room in the queue that is made there.
    pub fn is_room_awaited(&self, queue: OpSite) -> bool {
        let find = || {
            let waits = |&callee: &CalleeId| {
                self.callee(callee).model().is_some_and(|it| it.room == Some(Room::Awaits))
            };
            let callees = (0..self.callee_count() as u32).map(CalleeId).filter(waits);
            let calls = callees.flat_map(|callee| self.virtual_calls(callee)).filter(|call| call.is_call());
            let queues = calls
                .map(|call| Flow::Value(call.method, self.code(call.method).operands(call.op)[0], false));
            queues.flat_map(|queue| self.origins(queue).sites()).collect()
        };
        self.awaited_queues.get_or_init(find).contains(&queue)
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
