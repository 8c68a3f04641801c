//! Takes out the probes of a coverage tool, with the jumps that it adds for them, so that the blocks are the compiler's.
//!
//! JaCoCo begins each method by putting an array in a local. A probe sets one element, which no op records.

use rustc_hash::FxHashSet;

use super::cfg::{Handler, jump_targets};
use super::instruction::{self, Instruction, Instructions};
use super::ir::Invoke;
use crate::name::Name;

const PROBE_LENGTH: usize = 4;
/// Gives the array in a class for Java 10 or older. A later one has a constant for it.
const ARRAY_MAKER: &str = "$jacocoInit";

type Placed = (u32, Instruction);

/// `name_of` gives the name of the method that a constant stands for.
pub fn remove(code: &mut Instructions, handlers: &[Handler], name_of: impl FnOnce(u16) -> Option<Name>) {
    use Instruction::*;
    let slot = match &mut code.list[..] {
        [(_, Constant { .. }), (_, Cast(_)), (_, Store { slot, .. }), ..] => *slot,
        [(_, first), (_, Store { slot, .. }), ..] if let Call(method, Invoke::Static) = *first => {
            if name_of(method).is_some_and(|name| name == ARRAY_MAKER) {
                *first = Opaque { pops: 0, pushes: 1 };
            }
            *slot
        }
        _ => return,
    };
    if !code.list.windows(PROBE_LENGTH).any(|it| begins_with_probe(it, slot)) {
        return;
    }
    let of_jumps = code.list.iter().flat_map(|&(_, instruction)| jump_targets(code, instruction));
    let targets: FxHashSet<u32> = of_jumps.chain(handlers.iter().map(|handler| handler.target)).collect();
    let is_target = |(offset, _): &Placed| targets.contains(offset);

    let list = std::mem::take(&mut code.list);
    let mut rest = &list[..];
    while let Some(&(offset, mut instruction)) = rest.split_off_first() {
        match &mut instruction {
            // For a probe on a jump, the test is turned round to skip the probe and a `goto`.
            Branch { comparison, target, .. } => {
                if let Some((onward, after)) = detour(rest, slot)
                    && after.first().is_some_and(|&(next, _)| next == *target)
                    && !rest[..=PROBE_LENGTH].iter().any(is_target)
                {
                    (*comparison, *target, rest) = (comparison.opposite(), onward, after);
                }
            }
            Switch(index) => shorten_cases(&mut code.switches[usize::from(*index)], rest, slot),
            _ => {}
        }
        code.list.push((offset, instruction));
        if begins_with_probe(rest, slot) && !rest[..PROBE_LENGTH].iter().any(is_target) {
            rest = &rest[PROBE_LENGTH..];
        }
    }
}

/// The detours of a switch stand right behind it.
fn shorten_cases(switch: &mut instruction::Switch, behind: &[Placed], array: u16) {
    let (mut detours, mut rest) = (Vec::new(), behind);
    while let Some((onward, after)) = detour(rest, array) {
        detours.push((rest[0].0, onward));
        rest = after;
    }
    for target in switch.cases.iter_mut().map(|(_, target)| target).chain([&mut switch.default]) {
        if let Ok(found) = detours.binary_search_by_key(target, |&(start, _)| start) {
            *target = detours[found].1;
        }
    }
}

/// If the code begins with a probe and a `goto`: where that leads, and the code behind it.
fn detour(code: &[Placed], array: u16) -> Option<(u32, &[Placed])> {
    match code.get(PROBE_LENGTH..)? {
        [(_, Instruction::Goto(onward)), after @ ..] if begins_with_probe(code, array) => {
            Some((*onward, after))
        }
        _ => None,
    }
}

fn begins_with_probe(code: &[Placed], array: u16) -> bool {
    use Instruction::*;
    matches!(
        code,
        [(_, Load { slot, .. }), (_, Int { size: 1, .. }), (_, Int { value: 1, size: 1 }), (_, Opaque { pops: 3, pushes: 0 }), ..]
            if *slot == array
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lift::ir::Comparison;

    /// `invokestatic`, `astore_1`, `iload_0`
    const START: [u8; 5] = [184, 0, 1, 76, 26];
    /// `aload_1`, `iconst_2`, `iconst_1`, `bastore`
    const PROBE: [u8; 4] = [43, 5, 4, 84];
    const RETURNS: [u8; 2] = [177, 177];

    /// What follows [`START`].
    fn without_probes(parts: &[&[u8]]) -> Vec<Placed> {
        let mut code = Instructions::default();
        code.decode(&[&START, &parts.concat()[..]].concat()).unwrap();
        remove(&mut code, &[], |_| None);
        code.list.split_off(3)
    }

    fn branch(comparison: Comparison, target: u32) -> Instruction {
        Instruction::Branch { comparison, against: instruction::Against::Zero, target }
    }

    #[test]
    fn a_jump_over_a_probe_is_turned_back() {
        let (skip_unless_zero, go_to_end) = ([154, 0, 10], [167, 0, 4]);
        let end = Instruction::Return { size: 0 };
        assert_eq!(
            without_probes(&[&skip_unless_zero, &PROBE, &go_to_end, &RETURNS]),
            [(5, branch(Comparison::Equal, 16)), (15, end), (16, end)]
        );
    }

    #[test]
    fn a_store_that_a_jump_leads_to_stays() {
        let (skip_unless_zero, go_back) = ([154, 0, 10], [167, 255, 252]);
        let found = without_probes(&[&skip_unless_zero, &PROBE, &go_back, &RETURNS]);
        assert_eq!((found[0], found.len()), ((5, branch(Comparison::NotEqual, 15)), 8));
    }
}
