//! Rewrites the code that kotlinc adds to a method. Each instruction keeps its offset, so jumps stay right.

use crate::lift::descriptor;
use crate::lift::instruction::{Against, Instruction, Instructions};
use crate::lift::ir::{Access, Arithmetic, Comparison, Invoke, MemberRef, Method};
use crate::lift::pool::Pool;
use crate::name::Name;

const INTRINSICS: &str = "kotlin.jvm.internal.Intrinsics";
const INLINE_MARKER: &str = "kotlin.jvm.internal.InlineMarker";
const ASSERTIONS: &str = "kotlin._Assertions";
/// The field in which the runtime keeps the object of `this::work`.
pub const RECEIVER: &str = "receiver";

pub fn rewrite(code: &mut Instructions, class: Name, method: &Method, pool: &mut Pool<'_>) {
    use Instruction::{Branch, Call, GetStatic};
    for at in 0..code.list.len() {
        match &mut code.list[at..] {
            [(_, call), ..] if let Call(callee, Invoke::Static) = *call => {
                *call = stand_in(callee, pool).unwrap_or(*call);
            }
            // Assertions are taken to be on, as Java's are.
            [
                (_, read),
                (_, skip @ Branch { comparison: Comparison::Equal, against: Against::Zero, .. }),
                ..,
            ] if let GetStatic(field) = *read
                && pool.original_member(field).is_some_and(|field| field.owner == ASSERTIONS) =>
            {
                (*read, *skip) = (Instruction::NOTHING, Instruction::NOTHING);
            }
            _ => {}
        }
    }
    skip_resumptions(code, pool);
    let name = || pool.mapping.and_then(|mapping| mapping.method(&class, &method.name, &method.descriptor));
    if method.access.contains(Access::SYNTHETIC)
        && (method.is_constructor() || name().unwrap_or(&method.name).ends_with("$default"))
    {
        mark_tests_of_masks(code, method);
    }
}

/// A suspending function starts with a switch on where it left off. The later cases only fetch its variables back and
/// join the way on which no call suspends, so that way stands for them, and the variables keep what is known of them.
fn skip_resumptions(code: &mut Instructions, pool: &mut Pool<'_>) {
    use Instruction::{Call, GetField, Load, Store, Switch};
    let first_switch = || code.list.iter().position(|(_, it)| matches!(it, Switch(_)));
    let Some(at) = (!code.switches.is_empty()).then(first_switch).flatten() else { return };
    let [.., (_, Call(marker, _)), (_, Store { .. }), (_, Load { .. }), (_, GetField(_)), (_, Switch(index))] =
        code.list[..=at]
    else {
        return;
    };
    if pool.original_member(marker).is_none_or(|it| it.name != "getCOROUTINE_SUSPENDED") {
        return;
    }
    let switch = &mut code.switches[usize::from(index)];
    if let Some(&(0, first)) = switch.cases.first() {
        (switch.default, switch.cases) = (first, Vec::new());
    }
}

/// The masks are among the last parameters, and the first test is of one. A default value may have tests of its own.
fn mark_tests_of_masks(code: &mut Instructions, method: &Method) {
    use Instruction::{Branch, Int, Load};
    let mut masks = None;
    for at in 0..code.list.len() {
        if let [
            (_, Load { slot, .. }),
            (_, Int { .. }),
            (_, Instruction::Arithmetic { kind, .. }),
            (_, Branch { .. }),
            ..,
        ] = &mut code.list[at..]
            && *kind == Arithmetic::Mask
            && masks.get_or_insert(usize::from(*slot)..method.parameter_slots()).contains(&(*slot).into())
        {
            *kind = Arithmetic::LeftOut;
        }
    }
}

/// What stands for a call that only marks a place, or that checks for `null`.
/// As a call it would seem to keep its argument, to return, or to throw in a `finally` block.
fn stand_in(callee: u16, pool: &mut Pool<'_>) -> Option<Instruction> {
    let MemberRef { owner, name, descriptor } =
        pool.original_member(callee).filter(|it| it.owner == INTRINSICS || it.owner == INLINE_MARKER)?;
    let pops = u8::try_from(descriptor::parameters(&descriptor).count()).ok()?;
    let is_null_check = name.starts_with("check") && name.contains("NotNull");
    match name.as_str() {
        "throwUninitializedPropertyAccessException" if pops == 1 => Some(Instruction::Throw),
        _ if (is_null_check || owner == INLINE_MARKER) && descriptor.ends_with(")V") => {
            Some(Instruction::Opaque { pops, pushes: 0 })
        }
        _ => None,
    }
}

/// Has the constructor of a bound function reference store its argument, which its superclass's would do.
pub fn bind_receiver(code: &mut Instructions, method: &Method, pool: &mut Pool<'_>) {
    if method.is_constructor()
        && method.parameter_count == 2
        && !code.has_jumps
        && let Some(field) = pool.field_constant(RECEIVER)
        && let Some((end @ &(offset, Instruction::Return { .. }), _)) = code.list.split_last()
    {
        let load = |slot| Instruction::Load { slot, size: 1 };
        let tail = [load(0), load(1), Instruction::PutField(field), end.1].map(|it| (offset, it));
        code.list.pop();
        code.list.extend(tail);
    }
}
