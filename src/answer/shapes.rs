//! The shape of the JSON, in lists and texts that fail with an error when memory runs out.

use crate::support::memory::try_string;
use serde::Deserialize;
use serde::de::value::MapAccessDeserializer;
use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use std::fmt;
use std::marker::PhantomData;
use std::sync::Mutex;

pub const NO_MEMORY: &str = "out of memory";

/// The parser allocates its errors, and would abort if it could not. This is given up to make room for one.
pub static RESERVE: Mutex<Vec<u8>> = Mutex::new(Vec::new());

fn out_of_memory<E: Error>() -> E {
    drop(RESERVE.lock().map(|mut reserve| std::mem::take(&mut *reserve)));
    E::custom(NO_MEMORY)
}

#[derive(Deserialize)]
pub struct Heading {
    pub format: Option<Text>,
    pub version: Option<u64>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    pub format: Text,
    pub version: u64,
    pub question: Text,
    pub dimension: usize,
    pub lower_bound: usize,
    #[serde(default, deserialize_with = "present")]
    pub graph: Option<Object<Graph>>,
    #[serde(default, deserialize_with = "present")]
    pub model: Option<Object<Model>>,
    #[serde(default, deserialize_with = "present")]
    pub web: Option<Object<Web>>,
    #[serde(default, deserialize_with = "present")]
    pub order: Option<Object<Order>>,
    #[serde(default, deserialize_with = "present")]
    pub labels: Option<List<Text>>,
    #[serde(default, deserialize_with = "present")]
    pub boxes: Option<List<List<[i64; 2]>>>,
    #[serde(default, deserialize_with = "present")]
    pub folds: Option<Object<Folds>>,
    #[serde(default, deserialize_with = "present")]
    pub orders: Option<List<List<u32>>>,
    pub proof: Object<Proof<Object<Proof<serde::de::IgnoredAny>>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Graph {
    pub vertices: usize,
    pub edges: List<[u32; 2]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Model {
    pub circle: f64,
    pub half_open: bool,
    pub arcs: List<[f64; 2]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Web {
    pub consumers: usize,
    pub resources: usize,
    pub links: List<[u32; 2]>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Folds {
    pub size: u32,
    pub spans: List<Option<[u32; 2]>>,
    pub staircases: List<List<[u32; 2]>>,
}

/// Only the parts of the outermost proof are read, so nothing recurses.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
#[serde(bound = "Part: Deserialize<'de>")]
pub struct Proof<Part> {
    pub kind: Text,
    pub bound: usize,
    #[serde(default, deserialize_with = "present")]
    pub vertices: Option<List<usize>>,
    #[serde(default, deserialize_with = "present")]
    pub window: Option<usize>,
    #[serde(default, deserialize_with = "present")]
    pub parts: Option<List<Part>>,
    #[serde(default, deserialize_with = "present")]
    pub cycle: Option<List<u32>>,
    #[serde(default, deserialize_with = "present")]
    pub triple: Option<[List<u32>; 3]>,
    #[serde(default, deserialize_with = "present")]
    pub refutation: Option<Object<Refutation>>,
    #[serde(default, deserialize_with = "present")]
    pub arcs: Option<List<[u32; 2]>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Refutation {
    pub dimension: u32,
    pub party: usize,
    pub sorted: usize,
    pub cubes: bool,
    pub ordered: List<u32>,
    pub pairs: List<[u32; 2]>,
    pub cycles: List<List<u32>>,
    #[serde(default, deserialize_with = "present")]
    pub symmetry: Option<Object<Symmetry>>,
    pub lemmas: List<Lemma>,
}

/// A clause, its hints, and for an image its word.
#[derive(Deserialize)]
pub struct Lemma(
    pub List<i32>,
    pub List<u32>,
    #[serde(default, deserialize_with = "present")] pub Option<List<u32>>,
);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Symmetry {
    pub vertices: List<u32>,
    pub permutations: List<List<u32>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Order {
    pub elements: usize,
    pub pairs: List<[u32; 2]>,
}

/// A field may be left out, but may not be null.
fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(source: D) -> Result<Option<T>, D::Error> {
    T::deserialize(source).map(Some)
}

/// A derived reader would also take a list of the fields' values.
pub struct Object<T>(pub T);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Object<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Fields<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Fields<T> {
            type Value = Object<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("an object")
            }

            fn visit_map<A: MapAccess<'de>>(self, source: A) -> Result<Object<T>, A::Error> {
                T::deserialize(MapAccessDeserializer::new(source)).map(Object)
            }
        }
        deserializer.deserialize_map(Fields(PhantomData))
    }
}

pub struct List<T>(pub Vec<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for List<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Items<T>(PhantomData<T>);
        impl<'de, T: Deserialize<'de>> Visitor<'de> for Items<T> {
            type Value = List<T>;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a list")
            }

            fn visit_seq<A: SeqAccess<'de>>(self, mut source: A) -> Result<List<T>, A::Error> {
                let mut items = Vec::new();
                while let Some(item) = source.next_element()? {
                    if items.try_reserve(1).is_err() {
                        return Err(out_of_memory());
                    }
                    items.push(item);
                }
                Ok(List(items))
            }
        }
        deserializer.deserialize_seq(Items(PhantomData))
    }
}

pub struct Text(pub String);

impl<'de> Deserialize<'de> for Text {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Letters;
        impl Visitor<'_> for Letters {
            type Value = Text;

            fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
                f.write_str("a text")
            }

            fn visit_str<E: Error>(self, text: &str) -> Result<Text, E> {
                try_string(text).map(Text).map_err(|_| out_of_memory())
            }
        }
        deserializer.deserialize_str(Letters)
    }
}
