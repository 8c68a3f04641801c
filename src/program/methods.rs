//! All methods in one list. What is asked for most has short lists of its own, which stay in the cache.

use std::hash::BuildHasher;
use std::ops::Deref;

use rayon::prelude::*;
use rustc_hash::FxBuildHasher;

use super::effects::ModelIndex;
use super::{ClassId, Loaded, MethodId, Program};
use crate::lift::ir::{self, Access, Annotation, Body};
use crate::lift::kept::Kept;
use crate::name::Name;
use crate::parallel::evenly;
use crate::prefetch::prefetch_item;

/// So few methods of a class are searched faster in their own order.
const FEW: usize = 32;

pub(super) struct Methods {
    /// By method, like the next three.
    all: Vec<Kept<ir::Method>>,
    owners: Vec<ClassId>,
    signatures: Vec<(Name, Name)>,
    outlines: Vec<Outline>,
    /// The methods of each class again, by their [`signature_key`] if they are more than [`FEW`].
    by_signature: Vec<MethodId>,
    /// By class, and one more for the end.
    first_method: Vec<u32>,
    initialisers: Vec<Option<MethodId>>,
    /// By class: a bit for each of its methods, so that most searches need not read the list.
    name_filters: Vec<u128>,
}

/// What the passes over all methods ask of each.
#[derive(Clone, Copy)]
struct Outline {
    access: Access,
    has_body: bool,
    has_annotations: bool,
}

impl Methods {
    /// `declared` has the methods of each of `classes`.
    pub fn new(classes: &[Loaded], declared: Vec<Vec<Kept<ir::Method>>>, models: &ModelIndex) -> Methods {
        let count = declared.iter().map(Vec::len).sum();
        let (mut all, mut owners) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut first_method = vec![0];
        for ((id, loaded), mut own) in (0..).map(ClassId).zip(classes).zip(declared) {
            if models.stands_for(&loaded.class.name) {
                own.iter_mut().for_each(|method| method.body = Body::default());
            }
            all.append(&mut own);
            owners.resize(all.len(), id);
            first_method.push(all.len() as u32);
        }
        // This alone reads the declarations, which lie all over the memory.
        let (signatures, outlines): (Vec<_>, Vec<_>) =
            all.par_iter().map(|method| ((method.name, method.descriptor), Outline::of(method))).unzip();
        let key = |method: &MethodId| signature_key(signatures[method.index()]);
        let mut by_signature: Vec<MethodId> = (0..count as u32).map(MethodId).collect();
        by_signature
            .par_chunk_by_mut(|a, b| owners[a.index()] == owners[b.index()])
            .filter(|own| own.len() > FEW)
            .for_each(|own| own.sort_unstable_by_key(|method| (key(method), *method)));
        let of_classes = || first_method.windows(2).map(|ends| (ends[0]..ends[1]).map(MethodId));
        let is_initialiser = |method: &MethodId| signatures[method.index()].0 == Name::CLASS_INITIALISER;
        let add_bit = |filter, method: MethodId| filter | signature_bit(signatures[method.index()]);
        Methods {
            initialisers: of_classes().map(|mut own| own.find(is_initialiser)).collect(),
            name_filters: of_classes().map(|own| own.fold(0, add_bit)).collect(),
            all,
            owners,
            signatures,
            outlines,
            by_signature,
            first_method,
        }
    }

    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn body_mut(&mut self, method: MethodId) -> &mut Body {
        &mut self.all[method.index()].body
    }
}

impl Outline {
    fn of(method: &ir::Method) -> Outline {
        Outline {
            access: method.access,
            has_body: !method.body.blocks.is_empty(),
            has_annotations: !method.annotations().is_empty(),
        }
    }
}

fn signature_key((name, descriptor): (Name, Name)) -> u64 {
    (name.index() as u64) << 32 | descriptor.index() as u64
}

fn signature_bit(signature: (Name, Name)) -> u128 {
    1 << (FxBuildHasher.hash_one(signature) % 128)
}

impl Program {
    /// The name and the descriptor.
    pub fn signature(&self, method: MethodId) -> (Name, Name) {
        self.methods.signatures[method.index()]
    }

    pub fn method_count(&self) -> usize {
        self.methods.count()
    }

    pub fn method_ids(&self) -> impl Iterator<Item = MethodId> + Clone + use<> {
        (0..self.method_count() as u32).map(MethodId)
    }

    /// All methods, for a pass over their code on all threads.
    pub fn par_methods(&self) -> impl IndexedParallelIterator<Item = MethodId> + '_ {
        const AHEAD: usize = 3;
        evenly(0..self.method_count() as u32).map(MethodId).inspect(|method| {
            if let Some([next, .., later]) =
                self.methods.all.get(method.index() + AHEAD..=method.index() + 2 * AHEAD)
            {
                next.body.prefetch();
                prefetch_item(later.deref());
            }
        })
    }

    /// Says that the method's declaration will soon be read.
    #[inline]
    pub fn prefetch(&self, method: MethodId) {
        prefetch_item(self.method(method));
    }

    pub fn methods_of(&self, class: ClassId) -> impl Iterator<Item = MethodId> + use<> {
        (self.methods.first_method[class.index()]..self.methods.first_method[class.index() + 1]).map(MethodId)
    }

    pub fn owner(&self, method: MethodId) -> ClassId {
        self.methods.owners[method.index()]
    }

    pub fn method(&self, method: MethodId) -> &ir::Method {
        self.methods.all[method.index()].deref()
    }

    pub fn method_name(&self, method: MethodId) -> Name {
        self.methods.signatures[method.index()].0
    }

    pub fn has_body(&self, method: MethodId) -> bool {
        self.methods.outlines[method.index()].has_body
    }

    pub fn access(&self, method: MethodId) -> Access {
        self.methods.outlines[method.index()].access
    }

    pub fn annotations(&self, method: MethodId) -> &[Annotation] {
        if self.methods.outlines[method.index()].has_annotations {
            self.method(method).annotations()
        } else {
            &[]
        }
    }

    pub fn class_initialiser(&self, class: ClassId) -> Option<MethodId> {
        self.methods.initialisers[class.index()]
    }

    #[inline]
    pub fn declared_in(&self, class: ClassId, name: Name, descriptor: Name) -> Option<MethodId> {
        let (Methods { name_filters, first_method, signatures, by_signature, .. }, wanted) =
            (&self.methods, (name, descriptor));
        if name_filters[class.index()] & signature_bit(wanted) == 0 {
            return None;
        }
        let own = first_method[class.index()] as usize..first_method[class.index() + 1] as usize;
        if own.len() <= FEW {
            let place = signatures[own.clone()].iter().position(|&signature| signature == wanted)?;
            return Some(MethodId((own.start + place) as u32));
        }
        let sorted = &by_signature[own];
        let is_before = |method: &MethodId| signature_key(signatures[method.index()]) < signature_key(wanted);
        sorted.get(sorted.partition_point(is_before)).copied().filter(|it| signatures[it.index()] == wanted)
    }
}
