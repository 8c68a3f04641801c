//! Interned names. They are small dense numbers, so that facts about them can stand in plain vectors.
//!
//! A name's number depends on which thread saw it first. So names sort by their text, and no result may
//! depend on the order of a hash table of them.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::num::NonZeroU32;
use std::sync::{LazyLock, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};
use xxhash_rust::xxh3::xxh3_128_with_seed;

use crate::prefetch::prefetch_item;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Name(NonZeroU32);

pub type NameMap<V> = FxHashMap<Name, V>;
pub type NameSet = FxHashSet<Name>;

/// The texts of the constants below, in their order, and then the other primitive types.
const KNOWN: [&str; 14] = [
    "",
    "<init>",
    "<clinit>",
    "java.lang.Object",
    "java.lang.Throwable",
    "ordinal",
    "J",
    "D",
    "B",
    "C",
    "F",
    "I",
    "S",
    "Z",
];

impl Name {
    const EMPTY: Name = Name::at(0);
    pub const CONSTRUCTOR: Name = Name::at(1);
    pub const CLASS_INITIALISER: Name = Name::at(2);
    pub const OBJECT: Name = Name::at(3);
    pub const THROWABLE: Name = Name::at(4);
    pub const ORDINAL: Name = Name::at(5);
    /// Descriptors.
    pub const LONG: Name = Name::at(6);
    pub const DOUBLE: Name = Name::at(7);

    const fn at(index: usize) -> Name {
        Name(NonZeroU32::MIN.saturating_add(index as u32))
    }

    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }

    pub fn as_str(self) -> &'static str {
        NAMES.texts[self.index()]
    }

    /// `decode` must leave valid UTF-8 as it is. It is not called for a name that is known.
    pub fn of_bytes<'a>(bytes: &'a [u8], decode: impl FnOnce(&'a [u8]) -> Cow<'a, str>) -> Name {
        Lookup { bytes, digest: NAMES.digest(bytes) }.finish(decode)
    }

    /// `None` if nothing has this name.
    pub fn from_existing(text: &str) -> Option<Name> {
        NAMES.slots.find(NAMES.digest(text.as_bytes()))
    }

    /// Whether it is the descriptor of a primitive type.
    pub fn is_primitive(self) -> bool {
        (Name::LONG.index()..KNOWN.len()).contains(&self.index())
    }

    /// Whether it is that of a constructor or a class initialiser.
    pub fn is_initialiser(self) -> bool {
        self == Name::CONSTRUCTOR || self == Name::CLASS_INITIALISER
    }
}

/// [`Name::of_bytes`] in two steps. Many that are started together wait for memory only once.
pub struct Lookup<'a> {
    bytes: &'a [u8],
    digest: Digest,
}

impl<'a> Lookup<'a> {
    pub fn start(bytes: &'a [u8]) -> Self {
        let digest = NAMES.digest(bytes);
        NAMES.slots.slots_for(digest).take(1).for_each(prefetch_item);
        Lookup { bytes, digest }
    }

    pub fn finish(self, decode: impl FnOnce(&'a [u8]) -> Cow<'a, str>) -> Name {
        NAMES.slots.find(self.digest).unwrap_or_else(|| match decode(self.bytes) {
            Cow::Borrowed(text) => NAMES.intern(self.digest, text),
            Cow::Owned(text) => NAMES.intern(NAMES.digest(text.as_bytes()), &text),
        })
    }
}

/// Stands for a text, so that a lookup need not fetch one from memory. The odds that two of ten million
/// texts share one are below 1 in 10^15.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Digest([u32; 3]);

/// One that is filled with `None` sends a search on to the later slots.
type Slot = OnceLock<Option<(Digest, Name)>>;

/// A hash table that takes no lock, since a slot is filled only once.
struct Slots {
    /// A power of two of them.
    own: Box<[Slot]>,
    /// For the names that come when these are half full.
    later: OnceLock<Box<Slots>>,
}

impl Slots {
    const GROWTH: usize = 4;

    fn new(count: usize) -> Slots {
        Slots { own: (0..count).map(|_| OnceLock::new()).collect(), later: OnceLock::new() }
    }

    fn slots_for(&self, digest: Digest) -> impl Iterator<Item = &Slot> {
        let (first, count) = (digest.0[0] as usize, self.own.len());
        (0..count).map(move |step| &self.own[first.wrapping_add(step) & (count - 1)])
    }

    fn find(&self, digest: Digest) -> Option<Name> {
        for slot in self.slots_for(digest) {
            match *slot.get()? {
                Some((other, name)) if other == digest => return Some(name),
                Some(_) => {}
                None => break,
            }
        }
        self.later.get()?.find(digest)
    }

    /// `known` is about how many names there are.
    fn find_or_add(&self, digest: Digest, known: usize, new: &impl Fn() -> Name) -> Name {
        let fill = || (2 * known < self.own.len()).then(|| (digest, new()));
        let mut entries = self.slots_for(digest).map_while(|slot| *slot.get_or_init(fill));
        entries.find(|entry| entry.0 == digest).map(|entry| entry.1).unwrap_or_else(|| {
            let later = self.later.get_or_init(|| Slots::new(Slots::GROWTH * self.own.len()).into());
            later.find_or_add(digest, known, new)
        })
    }
}

struct Names {
    /// Differs from run to run, so that no input can be made to collide.
    seed: u64,
    texts: boxcar::Vec<&'static str>,
    slots: Slots,
}

static NAMES: LazyLock<Names> = LazyLock::new(|| {
    /// Enough for the JDK. Starting smaller slows large runs, and does not speed up small ones.
    const SLOTS: usize = 1 << 19;
    let names =
        Names { seed: RandomState::new().hash_one(()), texts: boxcar::Vec::new(), slots: Slots::new(SLOTS) };
    for text in KNOWN {
        names.intern(names.digest(text.as_bytes()), text);
    }
    names
});

impl Names {
    fn digest(&self, text: &[u8]) -> Digest {
        let hash = xxh3_128_with_seed(text, self.seed);
        Digest([hash as u32, (hash >> 32) as u32, (hash >> 64) as u32])
    }

    fn intern(&self, digest: Digest, text: &str) -> Name {
        let new = || Name::at(self.texts.push(Box::leak(text.into())));
        self.slots.find_or_add(digest, self.texts.count(), &new)
    }
}

impl From<&str> for Name {
    fn from(text: &str) -> Name {
        Name::of_bytes(text.as_bytes(), |_| text.into())
    }
}

impl From<&String> for Name {
    fn from(text: &String) -> Name {
        Name::from(text.as_str())
    }
}

impl Default for Name {
    fn default() -> Name {
        Name::EMPTY
    }
}

impl std::ops::Deref for Name {
    type Target = str;

    fn deref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq<&str> for Name {
    fn eq(&self, text: &&str) -> bool {
        self.as_str() == *text
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        if self == other { Ordering::Equal } else { self.as_str().cmp(other.as_str()) }
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

impl fmt::Debug for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_str().fmt(f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_constants_have_their_texts() {
        let constants =
            [Name::default(), Name::CONSTRUCTOR, Name::CLASS_INITIALISER, Name::OBJECT, Name::THROWABLE];
        assert_eq!(
            constants,
            ["", "<init>", "<clinit>", "java.lang.Object", "java.lang.Throwable"].map(Name::from)
        );
        assert_eq!([Name::ORDINAL, Name::LONG, Name::DOUBLE], ["ordinal", "J", "D"].map(Name::from));
        assert_eq!(
            ["J", "Z", "[I", ""].map(|text| Name::from(text).is_primitive()),
            [true, true, false, false]
        );
    }

    #[test]
    fn all_threads_give_a_text_one_name() {
        let names = || (0..20_000).map(|number| Name::from(&format!("name {number}"))).collect::<Vec<_>>();
        let (theirs, ours) = (std::thread::spawn(names), names());
        assert_eq!(theirs.join().unwrap(), ours);
        assert_eq!(ours[19_999], "name 19999");
        assert_eq!(Name::from_existing("name 7"), Some(ours[7]));
        assert_eq!(Name::from_existing("name 20000"), None);
    }

    #[test]
    fn names_past_the_first_slots_are_found_again() {
        let (slots, count) = (Slots::new(4), 500);
        let digest = |number: usize| Digest([number as u32 % 7, number as u32, 0]);
        for number in 0..count {
            assert_eq!(slots.find_or_add(digest(number), number, &|| Name::at(number)).index(), number);
        }
        for number in 0..count {
            assert_eq!(slots.find(digest(number)).map(Name::index), Some(number));
            assert_eq!(slots.find_or_add(digest(number), count, &Name::default).index(), number);
        }
        assert!(slots.find(digest(count)).is_none());
    }

    #[test]
    fn a_name_is_that_of_its_decoded_text() {
        assert_eq!(Name::of_bytes(b"caf\xE9", String::from_utf8_lossy), Name::from("caf\u{FFFD}"));
    }

    #[test]
    fn names_sort_by_their_text() {
        assert!(Name::from("sorted b") > Name::from("sorted a"));
    }
}
