(** Writes the checker as OCaml. Numbers stay Coq's own, which have no limit. *)

From Coq Require Import Extraction ExtrOcamlBasic.
From Boxicity Require Import Evidence Checker.

Print Assumptions check_sound.

Extraction "proved.ml" check check_upper demands bound_of.
