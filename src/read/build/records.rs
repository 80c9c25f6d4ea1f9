//! Arcs in a file's own units, held in half the room where their digits allow.

use crate::read::value::Decimal;

#[derive(Clone, Copy)]
pub struct Record {
    pub line: u64,
    pub start: Decimal,
    pub end: Decimal,
}

#[derive(Clone, Copy)]
enum Stored {
    Short {
        line: u32,
        digits: [i64; 2],
        places: [u8; 2],
    },
    /// Its place among the long ones.
    Long(usize),
}

#[derive(Default)]
pub struct Records {
    stored: Vec<Stored>,
    long: Vec<Record>,
}

impl Records {
    pub fn len(&self) -> usize {
        self.stored.len()
    }

    #[inline]
    pub fn get(&self, index: usize) -> Record {
        match self.stored[index] {
            Stored::Short { line, digits, places } => {
                let [start, end] =
                    [0, 1].map(|end| Decimal { digits: digits[end].into(), places: places[end].into() });
                Record { line: line.into(), start, end }
            }
            Stored::Long(place) => self.long[place],
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = Record> + Clone {
        (0..self.len()).map(|index| self.get(index))
    }

    #[inline]
    fn store(&mut self, record @ Record { line, start, end }: Record) -> Stored {
        match (line.try_into(), start.digits.try_into(), end.digits.try_into()) {
            (Ok(line), Ok(first), Ok(second)) => Stored::Short {
                line,
                digits: [first, second],
                places: [start.places as u8, end.places as u8],
            },
            _ => {
                self.long.push(record);
                Stored::Long(self.long.len() - 1)
            }
        }
    }

    #[inline]
    pub fn push(&mut self, record: Record) {
        let stored = self.store(record);
        self.stored.push(stored);
    }

    #[inline]
    pub fn set(&mut self, index: usize, record: Record) {
        self.stored[index] = self.store(record);
    }
}
