(** Which pairs of an input are related, worked out in a way that agrees with the definitions. *)

From Boxicity Require Import Definitions Basics.

Definition in_order (n v : Z) : bool := (0 <=? v) && (v <? n).

Definition are_adjacent (edges : index) (u v : Z) : bool := related edges u v || related edges v u.

Lemma are_adjacent_spec edges u v : are_adjacent (index_of edges) u v = true <-> adjacent edges u v.
Proof. unfold are_adjacent. now rewrite orb_true_iff, !related_index_of. Qed.

Section Arcs.
  Variables (circle : Z) (half_open : bool).

  (** An arc's first point, within the first lap, its last point, and that a lap earlier. *)
  Definition span (arc : Z * Z) : Z * Z * Z :=
    let (start, finish) := arc in
    let first := start mod circle in
    let last := first + if circle <=? finish - start then circle else (finish - start) mod circle - Z.b2z half_open in
    (first, last, last - circle).

  Definition has_point (arc : Z * Z) : bool := let '(first, last, _) := span arc in first <=? last.
  Definition holds (s : Z * Z * Z) (p : Z) : bool := let '(first, last, earlier) := s in (p <=? earlier) || (first <=? p) && (p <=? last).
  Definition spans_meet (s t : Z * Z * Z) : bool := holds s (fst (fst t)) || holds t (fst (fst s)).

  Hypothesis Hcircle : 0 < circle.

  Lemma on_arc_spec arc p : on_arc circle half_open arc p <-> holds (span arc) (p mod circle) = true.
  Proof.
    destruct arc as [start finish]. unfold on_arc, span, holds. rewrite (Zminus_mod p).
    pose proof (Z.mod_pos_bound p circle Hcircle). pose proof (Z.mod_pos_bound start circle Hcircle).
    pose proof (Z.mod_pos_bound (finish - start) circle Hcircle).
    set (q := p mod circle) in *. set (s := start mod circle) in *. set (length := (finish - start) mod circle) in *.
    assert (E : (q - s) mod circle = if s <=? q then q - s else q - s + circle).
    { destruct (Z.leb_spec s q); [|rewrite <- (Z.mod_add _ 1), Z.mul_1_l by lia]; apply Z.mod_small; lia. }
    rewrite E. clearbody q s length. clear E. destruct (Z.leb_spec s q), (Z.leb_spec circle (finish - start)); lia.
  Qed.

  Lemma spans_meet_spec a b : has_point a = true -> has_point b = true ->
    spans_meet (span a) (span b) = true <-> exists p, on_arc circle half_open a p /\ on_arc circle half_open b p.
  Proof.
    setoid_rewrite on_arc_spec. unfold has_point.
    assert (H : forall arc, exists first last, span arc = (first, last, last - circle) /\ 0 <= first < circle).
    { intros [start finish]. do 2 eexists. split; [reflexivity|]. now apply Z.mod_pos_bound. }
    destruct (H a) as (s & f & -> & Hs), (H b) as (t & g & -> & Ht). unfold spans_meet. cbn [fst]. intros A B. split.
    - intros [M|M]%orb_prop; [exists t|exists s]; rewrite Z.mod_small by easy; unfold holds in *; lia.
    - intros [p M]. pose proof (Z.mod_pos_bound p circle Hcircle) as Hp. revert M Hp. generalize (p mod circle). unfold holds. lia.
  Qed.
End Arcs.

Definition spans_of circle half_open (arcs : list (Z * Z)) : table (Z * Z * Z) :=
  table_of (numbered 0 (map (span circle half_open) arcs)).

Definition vertices_meet (spans : table (Z * Z * Z)) (u v : Z) : bool := spans_meet (get spans (0, 0, 0) u) (get spans (0, 0, 0) v).

Lemma vertices_meet_spec circle half_open arcs u v :
  0 < circle -> forallb (has_point circle half_open) arcs = true -> 0 <= u < len arcs -> 0 <= v < len arcs ->
  vertices_meet (spans_of circle half_open arcs) u v = true <-> arcs_meet circle half_open arcs u v.
Proof.
  unfold len, vertices_meet, spans_of. rewrite forallb_forall. intros C H Hu Hv.
  rewrite !get_numbered, !Z.sub_0_r by lia.
  rewrite !(nth_indep (map _ arcs) (0, 0, 0) (span circle half_open (0, 0))), !map_nth by (rewrite map_length; lia).
  apply spans_meet_spec; [easy|apply H, nth_In; lia..].
Qed.
