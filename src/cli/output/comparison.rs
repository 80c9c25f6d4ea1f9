//! `--compare`: a row of CSV for each combination of traits.

use super::tables::write_label;
use crate::arguments::Arguments;
use crate::failure::Failure;
use crate::read::{Content, Input, Problem};
use boxicity::{Options, Trait, compare_traits};
use std::io::Write;

pub fn write(
    out: &mut impl Write,
    input: &Input,
    arguments: &Arguments,
    options: Options,
) -> Result<(), Failure> {
    let Content::Web(web) = &input.content else {
        return Err(Problem::new("--compare is for a food web", "Give --niche").into());
    };
    let traits: Vec<Trait> = input
        .traits
        .iter()
        .map(|own| Trait { values: &own.values, is_text: own.is_text, only: own.only })
        .collect();
    let most = arguments.compare.unwrap_or(1);
    let shuffles = arguments.shuffles.unwrap_or(0);
    let rows = match compare_traits(
        web,
        &input.species,
        &traits,
        most,
        shuffles,
        &options.seed(arguments.seed.unwrap_or(0)),
    ) {
        Err(error @ boxicity::Error::TooLarge { .. }) => {
            return Err(Problem::new(
                error.to_string(),
                "Lower --compare or --shuffles, or choose fewer columns with --trait",
            )
            .into());
        }
        rows => rows?,
    };
    crate::terminal::clear_line();
    writeln!(out, "traits,size,predicted,overlap{}", if shuffles > 0 { ",shuffled_overlap,p" } else { "" })?;
    for row in rows {
        let names: Vec<_> = row
            .traits
            .iter()
            .map(|&(at, role)| format!("{}:{}", role.name(), input.traits[at].name))
            .collect();
        write_label(out, &names.join("+"))?;
        write!(out, ",{},{},{}", names.len(), row.predicted, row.overlap)?;
        if shuffles > 0 {
            write!(out, ",{},{}", row.shuffled_overlap, row.p)?;
        }
        writeln!(out)?;
    }
    Ok(())
}
