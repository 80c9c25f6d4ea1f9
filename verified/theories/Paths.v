(** Walks that would draw K5 or K3,3 in the plane. The proof counts quarter-turns, and needs no topology. *)

From Boxicity Require Import Dimensions.
From Coq Require Import Btauto.

(** The quarter-turns from one direction to another that is not opposite. *)
Definition turn (a b : Z) : Z := (b - a + 1) mod 4 - 1.

Definition is_direction (a : Z) : Prop := a = 0 \/ a = 1 \/ a = 2 \/ a = 3.
Definition not_opposite (a b : Z) : bool := negb (Z.abs (a - b) =? 2).

Lemma turns_round_a_square a b c e : is_direction a -> is_direction b -> is_direction c -> is_direction e ->
  not_opposite a b && not_opposite a c && not_opposite a e && not_opposite b c && not_opposite b e && not_opposite c e = true ->
  turn a b + turn b e = turn a c + turn c e.
Proof. intros [->|[->|[->| ->]]] [->|[->|[->| ->]]] [->|[->|[->| ->]]] [->|[->|[->| ->]]]; easy. Qed.

(** The turns of a direction as one of its two ends goes along a walk. *)
Fixpoint winding (direction : Z -> Z) (first : Z) (rest : list Z) : Z :=
  match rest with [] => 0 | next :: rest => turn (direction first) (direction next) + winding direction next rest end.

Section Plane.
  Variables (P : problem) (d e : dimension).
  Hypotheses (W : two_way P = true) (Sd : sound P d) (Se : sound P e).
  Hypothesis C : forall u v, apart P u v = true -> separates P d u v || separates P e u v = true.

  Definition direction (u v : Z) : Z :=
    if before d u v then 0 else if before d v u then 2 else if before e u v then 1 else 3.

  Lemma direction_range u v : is_direction (direction u v).
  Proof. clear. unfold is_direction, direction. destruct (before d u v), (before d v u), (before e u v); lia. Qed.

  Lemma direction_cases u v : apart P u v = true ->
    direction u v = 0 /\ hi d u < lo d v \/ direction u v = 2 /\ hi d v < lo d u \/
    direction u v = 1 /\ hi e u < lo e v \/ direction u v = 3 /\ hi e v < lo e u.
  Proof.
    intros H%C. unfold direction, separates in *.
    destruct (before d u v) eqn:?, (before d v u) eqn:?, (before e u v) eqn:?; unfold before in *; lia.
  Qed.

  Lemma direction_back u v : apart P u v = true -> direction v u = (direction u v + 2) mod 4.
  Proof.
    intros H%C. pose proof (nonempty P d Sd u). pose proof (nonempty P d Sd v).
    pose proof (nonempty P e Se u). pose proof (nonempty P e Se v). unfold direction, separates in *.
    destruct (before d u v) eqn:?, (before d v u) eqn:?, (before e u v) eqn:?, (before e v u) eqn:?;
      try reflexivity; exfalso; unfold before in *; lia.
  Qed.

  Definition near (u v : Z) : Prop := lo d u <= hi d v /\ lo d v <= hi d u /\ lo e u <= hi e v /\ lo e v <= hi e u.

  Lemma near_self u : near u u.
  Proof. repeat split; now apply (nonempty P). Qed.

  Lemma near_meet u v : meet P u v = true -> near u v /\ near v u.
  Proof. intros H. pose proof (keeps P d Sd u v H). pose proof (keeps P e Se u v H). unfold near. intuition. Qed.

  Lemma near_not_opposite u u' v v' : near u u' -> near v v' -> apart P u v = true -> apart P u' v' = true ->
    not_opposite (direction u v) (direction u' v') = true.
  Proof.
    unfold near. intros U V A%direction_cases B%direction_cases. clear - U V A B.
    destruct A as [[-> A]|[[-> A]|[[-> A]|[-> A]]]], B as [[-> B]|[[-> B]|[[-> B]|[-> B]]]]; try reflexivity; lia.
  Qed.

  Lemma strip u u' last : meet P u u' = true -> forall rest v, is_walk P v rest last = true ->
    (forall x, In x (v :: rest) -> apart P u x = true /\ apart P u' x = true) ->
    turn (direction u v) (direction u' v) + winding (direction u') v rest =
    winding (direction u) v rest + turn (direction u last) (direction u' last).
  Proof.
    intros [U U']%near_meet. induction rest as [|v' rest IH]; cbn [is_walk winding]; intros v.
    - intros ->%Z.eqb_eq _. apply Z.add_0_r.
    - intros [[V V']%near_meet R]%andb_prop A. specialize (IH v' R (fun x H => A x (or_intror H))).
      destruct (A v), (A v'); cbn; auto.
      enough (turn (direction u v) (direction u' v) + turn (direction u' v) (direction u' v') =
              turn (direction u v) (direction u v') + turn (direction u v') (direction u' v')) by (clear - IH H3; lia).
      apply turns_round_a_square; try apply direction_range. rewrite !near_not_opposite; auto using near_self.
  Qed.

  Lemma grid b c second z : is_walk P c second z = true -> forall first a, is_walk P a first b = true ->
    (forall u v, In u (a :: first) -> In v (c :: second) -> apart P u v = true) ->
    winding (fun u => direction u c) a first + winding (direction b) c second =
    winding (direction a) c second + winding (fun u => direction u z) a first.
  Proof.
    intros Q. induction first as [|u first IH]; cbn [is_walk winding]; intros a.
    - intros ->%Z.eqb_eq _. now rewrite Z.add_0_r.
    - intros [M R]%andb_prop A. specialize (IH u R (fun x y H => A x y (or_intror H))).
      assert (H := strip a u z M second c Q (fun x H => conj (A a x (or_introl eq_refl) H) (A u x (or_intror (or_introl eq_refl)) H))).
      clear - H IH. lia.
  Qed.

  Lemma winding_back x : forall rest v, (forall y, In y (v :: rest) -> apart P x y = true) ->
    winding (direction x) v rest = winding (fun y => direction y x) v rest.
  Proof.
    induction rest as [|v' rest IH]; intros v A; [easy|]. cbn [winding]. rewrite IH by auto using in_cons. f_equal.
    rewrite (direction_back x v), (direction_back x v') by (apply A; cbn; auto).
    destruct (direction_range x v) as [->|[->|[->| ->]]], (direction_range x v') as [->|[->|[->| ->]]]; reflexivity.
  Qed.

  Lemma winding_ends f last : forall rest first, is_walk P first rest last = true ->
    exists m, winding f first rest = f last - f first + 4 * m.
  Proof.
    clear. induction rest as [|next rest IH]; cbn [is_walk winding]; intros first.
    - intros ->%Z.eqb_eq. exists 0. lia.
    - intros [_ [m ->]%IH]%andb_prop. exists (m - (f next - f first + 1) / 4). unfold turn. rewrite Z.mod_eq; lia.
  Qed.
End Plane.

Lemma walk_has_last P last : forall rest first, is_walk P first rest last = true -> In last (first :: rest).
Proof. induction rest as [|next rest IH]; cbn [is_walk]; intros first H; [left; lia|right]. unpack. auto. Qed.

Definition edge := (nat * nat)%type.

(** Every two edges with no common corner. *)
Definition disjoint_edges (edges : list edge) : list (edge * edge) :=
  filter (fun '((a, b), (c, z)) => (a <? c) && negb ((b =? c) || (b =? z)))%nat (list_prod edges edges).

Definition k5 : list edge := filter (fun '(a, b) => a <? b)%nat (list_prod (seq 0 5) (seq 0 5)).
Definition k33 : list edge := list_prod (seq 0 3) (seq 3 3).

Section Paths.
  (** [path a b] has the vertices after corner a, up to corner b. *)
  Variables (P : problem) (corner : nat -> Z) (path : nat -> nat -> list Z).

  Definition are_apart_walks (two : edge * edge) : bool :=
    let '((a, b), (c, z)) := two in
    forallb (fun '(x, y) => negb (x =? y)%nat) [(a, c); (a, z); (b, c); (b, z)] &&
    is_walk P (corner a) (path a b) (corner b) && is_walk P (corner c) (path c z) (corner z) &&
    all_pairs (apart P) (corner a :: path a b) (corner c :: path c z).

  Definition check_paths (is_k5 : bool) : bool :=
    two_way P && forallb are_apart_walks (disjoint_edges (if is_k5 then k5 else k33)).

  (** Whether two chords cross, if the corners stand in order round a circle. *)
  Definition chords_cross (two : edge * edge) : bool :=
    let '((a, b), (c, z)) := two in xorb (xorb (a <? c) (a <? z))%nat (xorb (b <? c) (b <? z))%nat.

  Section Drawn.
    Variables d e : dimension.
    Hypotheses (W : two_way P = true) (Sd : sound P d) (Se : sound P e).
    Hypothesis C : forall u v, apart P u v = true -> separates P d u v || separates P e u v = true.

    Let angle (x y : nat) : Z :=
      if (x <? y)%nat then direction d e (corner x) (corner y) else direction d e (corner y) (corner x) - 2.

    (** The whole turns that a walk makes round a corner. *)
    Definition whole_turns (a b x : nat) : Z :=
      (winding (fun u => direction d e u (corner x)) (corner a) (path a b) - angle b x + angle a x) / 4.

    Lemma angle_spec x y : apart P (corner x) (corner y) = true \/ apart P (corner y) (corner x) = true ->
      exists m, direction d e (corner x) (corner y) = angle x y + 4 * m.
    Proof.
      intros H. unfold angle. destruct (x <? y)%nat; [exists 0; lia|].
      exists (if direction d e (corner y) (corner x) <? 2 then 1 else 0).
      destruct H as [->%(direction_back P d e W Sd Se C)| ->%(direction_back P d e W Sd Se C)];
        match goal with |- context [direction d e ?u ?v] => destruct (direction_range d e u v) as [->|[->|[->| ->]]] end;
        reflexivity.
    Qed.

    Lemma whole_turns_spec a b x : is_walk P (corner a) (path a b) (corner b) = true ->
      (forall y, y = a \/ y = b -> apart P (corner y) (corner x) = true \/ apart P (corner x) (corner y) = true) ->
      winding (fun u => direction d e u (corner x)) (corner a) (path a b) = angle b x - angle a x + 4 * whole_turns a b x.
    Proof.
      intros R A. unfold whole_turns. destruct (winding_ends P (fun u => direction d e u (corner x)) _ _ _ R) as [m ->].
      destruct (angle_spec a x) as [i ->]; [auto|]. destruct (angle_spec b x) as [j ->]; [auto|].
      replace (_ - angle b x + angle a x) with ((m + j - i) * 4) by ring. rewrite Z.div_mul by easy. ring.
    Qed.

    Lemma angle_back x y : x <> y -> angle y x = angle x y + 2 - 4 * Z.b2z (x <? y)%nat.
    Proof. clear. intros H. unfold angle. destruct (Nat.ltb_spec x y), (Nat.ltb_spec y x); cbn [Z.b2z]; lia. Qed.

    Definition parity (two : edge * edge) : bool :=
      let '((a, b), (c, z)) := two in
      xorb (xorb (Z.odd (whole_turns a b c)) (Z.odd (whole_turns a b z)))
           (xorb (Z.odd (whole_turns c z a)) (Z.odd (whole_turns c z b))).

    Lemma parity_spec two : are_apart_walks two = true -> parity two = chords_cross two.
    Proof.
      destruct two as [[a b] [c z]]. intros [[[N Rab]%andb_prop Rcz]%andb_prop A]%andb_prop.
      pose proof (all_pairs_spec _ _ _ A) as A'. clear A. cbn [forallb] in N.
      assert (a <> c /\ a <> z /\ b <> c /\ b <> z) as (Nac & Naz & Nbc & Nbz) by (clear - N; lia).
      pose proof (walk_has_last _ _ _ _ Rab) as Lb. pose proof (walk_has_last _ _ _ _ Rcz) as Lz.
      pose proof (grid P d e W Sd Se C _ _ _ _ Rcz _ _ Rab A') as G.
      rewrite !(winding_back P d e W Sd Se C) in G by auto using in_eq.
      rewrite !whole_turns_spec in G by (try assumption; intros y [-> | ->]; auto using in_eq).
      rewrite (angle_back a c), (angle_back a z), (angle_back b c), (angle_back b z) in G by easy.
      assert (E : whole_turns a b c - whole_turns a b z - (whole_turns c z a - whole_turns c z b) =
        Z.b2z (a <? c)%nat - Z.b2z (a <? z)%nat - (Z.b2z (b <? c)%nat - Z.b2z (b <? z)%nat)).
      { clear - G. revert G. generalize (Z.b2z (a <? c)%nat), (Z.b2z (a <? z)%nat), (Z.b2z (b <? c)%nat), (Z.b2z (b <? z)%nat). lia. }
      apply (f_equal Z.odd) in E. rewrite !Z.odd_sub in E. unfold parity, chords_cross. rewrite E.
      now destruct (a <? c)%nat, (a <? z)%nat, (b <? c)%nat, (b <? z)%nat.
    Qed.
  End Drawn.

  Theorem paths_sound is_k5 : check_paths is_k5 = true -> needs P 3.
  Proof.
    intros [W H]%andb_prop ds V. destruct (Z_le_dec (len ds) 2) as [L|]; [exfalso|lia].
    destruct (valid_first_two P ds V L) as (Sd & Se & C). rewrite forallb_forall in H.
    pose proof (map_ext_in _ _ _ (fun two Hin => parity_spec _ _ W Sd Se C two (H two Hin))) as E.
    apply (f_equal (fold_right xorb false)) in E. revert E. unfold parity.
    generalize (whole_turns (nth 0 ds flat) (nth 1 ds flat)). intros m.
    (* Each number of whole turns occurs twice, but the chords that cross are odd in number. *)
    destruct is_k5; cbv -[xorb Z.odd]; intros E; apply diff_false_true; refine (eq_trans _ (eq_trans E eq_refl)); btauto.
  Qed.
End Paths.
