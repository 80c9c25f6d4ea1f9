(** What it means for an input to fit in k dimensions. A reader must trust this file, and no other in this folder. *)

From Coq Require Import ZArith List Relations.
Open Scope Z_scope.

(** Vertices are numbered from 0. In a web, resource r is the vertex [consumers + r]. The positions of arcs are whole
    multiples of some unit, which the doubles of a file always are. *)
Inductive input :=
| Graph (vertices : Z) (edges : list (Z * Z))
| Cubes (vertices : Z) (edges : list (Z * Z))
| Arcs (circle : Z) (half_open : bool) (arcs : list (Z * Z))
| Web (consumers resources : Z) (links : list (Z * Z))
| Order (elements : Z) (pairs : list (Z * Z)).

Definition adjacent (edges : list (Z * Z)) (u v : Z) : Prop := In (u, v) edges \/ In (v, u) edges.

Definition below (pairs : list (Z * Z)) : Z -> Z -> Prop := clos_refl_trans_1n Z (fun u v => In (u, v) pairs).

Definition on_arc (circle : Z) (half_open : bool) (arc : Z * Z) (p : Z) : Prop :=
  let (start, finish) := arc in
  circle <= finish - start \/
  (p - start) mod circle < (finish - start) mod circle \/
  (p - start) mod circle = (finish - start) mod circle /\ half_open = false.

Definition arcs_meet (circle : Z) (half_open : bool) (arcs : list (Z * Z)) (u v : Z) : Prop :=
  let arc vertex := nth (Z.to_nat vertex) arcs (0, 0) in
  exists p, on_arc circle half_open (arc u) p /\ on_arc circle half_open (arc v) p.

(** The ends of intervals may come from any total order, such as the integers or the reals. Only cubes use [plus]. *)
Record line := {
  point : Type;
  at_most : point -> point -> bool;
  plus : point -> point -> point;
  at_most_total : forall x y, at_most x y = true \/ at_most y x = true;
  at_most_trans : forall x y z, at_most x y = true -> at_most y z = true -> at_most x z = true;
  plus_keeps_order : forall x y side, at_most (plus x side) (plus y side) = at_most x y
}.

Program Definition integers : line := {| point := Z; at_most := Z.leb; plus := Z.add |}.
Next Obligation. rewrite !Z.leb_le. apply Z.le_ge_cases. Qed.
Next Obligation. rewrite Z.leb_le in *. now apply Z.le_trans with y. Qed.
Next Obligation. apply Bool.eq_true_iff_eq. rewrite !Z.leb_le. symmetry. apply Z.add_le_mono_r. Qed.

Section Fits.
  Variables (L : line) (k : nat).
  Notation "x <== y" := (at_most L x y = true) (at level 70).

  (** In dimension d, vertex v has the closed interval from [low d v] to [high d v]. *)
  Record boxes := { low : nat -> Z -> point L; high : nat -> Z -> point L }.

  Definition always (n : Z) (holds : nat -> Z -> Prop) : Prop := forall d v, (d < k)%nat -> 0 <= v < n -> holds d v.

  Definition intersect (B : boxes) (u v : Z) : Prop :=
    forall d, (d < k)%nat -> low B d u <== high B d v /\ low B d v <== high B d u.

  Definition represents (n : Z) (related : Z -> Z -> Prop) (B : boxes) : Prop :=
    always n (fun d v => low B d v <== high B d v) /\
    forall u v, 0 <= u < n -> 0 <= v < n -> u <> v -> (related u v <-> intersect B u v).

  Definition fits (given : input) : Prop :=
    match given with
    | Graph n edges => exists B, represents n (adjacent edges) B
    | Cubes n edges => exists B side,
        represents n (adjacent edges) B /\ always n (fun d v => high B d v = plus L (low B d v) side)
    | Arcs circle half_open arcs => exists B, represents (Z.of_nat (length arcs)) (arcs_meet circle half_open arcs) B
    | Web consumers resources links => exists B,
        always consumers (fun d c => low B d c <== high B d c) /\
        always resources (fun d r => low B d (consumers + r) = high B d (consumers + r)) /\
        forall c r, 0 <= c < consumers -> 0 <= r < resources -> (In (c, r) links <-> intersect B c (consumers + r))
    | Order n pairs => exists place : nat -> Z -> point L,
        (0 < n -> k <> 0%nat) /\
        always n (fun d u => forall v, 0 <= v < n -> place d u <== place d v -> place d v <== place d u -> u = v) /\
        forall u v, 0 <= u < n -> 0 <= v < n ->
          (below pairs u v <-> forall d, (d < k)%nat -> place d u <== place d v)
    end.
End Fits.

(** What an answer claims. *)
Definition has_bounds (given : input) (lower_bound : Z) (dimension : nat) : Prop :=
  fits integers dimension given /\ forall L k, fits L k given -> lower_bound <= Z.of_nat k.
