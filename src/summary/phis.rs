//! The phis of one method by their slot. A path asks for them at each flag that it sets.

use crate::lift::ir::{Body, Inputs, OpKind, Value, ValueId};

pub(super) struct Phis(Vec<Phi>);

#[derive(Clone, Copy)]
pub(super) struct Phi {
    pub slot: u16,
    pub value: ValueId,
    pub inputs: Inputs,
    /// A branch tests it, or it is returned or copied to another flag.
    pub is_read: bool,
    /// As in a loop with `was = flag; flag = false;`, it can be read when its slot has the next turn's value.
    pub outlives_slot: bool,
}

impl Phis {
    pub fn new(body: &Body) -> Phis {
        let phi = |(value, &merged)| match merged {
            Value::Phi { slot, inputs } => {
                Some(Phi { slot, value, inputs, is_read: false, outlives_slot: false })
            }
            _ => None,
        };
        let mut phis: Vec<Phi> = (0..).zip(body.values.iter()).filter_map(phi).collect();
        let readers = body
            .ops
            .iter()
            .filter(|op| matches!(op.kind, OpKind::Branch(_) | OpKind::SetFlag(_) | OpKind::Return));
        for (reader, read) in readers.filter_map(|op| Some((op.kind, body.operands(op).first()?))) {
            if let Ok(place) = phis.binary_search_by_key(read, |phi| phi.value) {
                let phi = &mut phis[place];
                phi.is_read = true;
                phi.outlives_slot |= matches!(reader, OpKind::SetFlag(slot) if slot != phi.slot)
                    && body.list(phi.inputs).iter().any(|&input| input > phi.value);
            }
        }
        phis.sort_unstable_by_key(|phi| (phi.slot, phi.value));
        Phis(phis)
    }

    pub fn outliving(&self) -> impl Iterator<Item = &Phi> {
        self.0.iter().filter(|phi| phi.outlives_slot)
    }

    /// In the order of their values.
    pub fn in_slot(&self, slot: u16) -> &[Phi] {
        let up_to = &self.0[..self.0.partition_point(|phi| phi.slot <= slot)];
        &up_to[up_to.partition_point(|phi| phi.slot < slot)..]
    }
}
