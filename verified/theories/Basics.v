(** Lists, counting, and tables with integer keys. *)

From Coq Require Export ZArith List Bool Lia ZifyBool Permutation.
From Coq Require Import FMapPositive.
Export ListNotations.
Open Scope Z_scope.

(** Takes every conjunction of booleans among the hypotheses apart. *)
Ltac unpack :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : forallb _ _ = true |- _ => rewrite forallb_forall in H
  end.

Definition len {A} (l : list A) : Z := Z.of_nat (length l).

Definition range (n : Z) : list Z := map Z.of_nat (seq 0 (Z.to_nat n)).

Lemma in_range n v : In v (range n) <-> 0 <= v < n.
Proof.
  unfold range. rewrite in_map_iff. split.
  - intros (i & <- & H). apply in_seq in H. lia.
  - exists (Z.to_nat v). rewrite in_seq. lia.
Qed.

Lemma least {A} (f : A -> Z) l : l <> [] -> exists x, In x l /\ forall y, In y l -> f x <= f y.
Proof.
  induction l as [|a l IH]; [easy|]. intros _. destruct l as [|b l].
  - exists a. split; [now left|]. intros y [<-|[]]. lia.
  - destruct IH as (x & Hx & H); [easy|]. destruct (Z_le_dec (f a) (f x)).
    + exists a. split; [now left|]. intros y [<-|Hy]; [|apply H in Hy]; lia.
    + exists x. split; [now right|]. intros y [<-|Hy]; [|apply H in Hy]; lia.
Qed.

Section Count.
  Context {A : Type}.
  Implicit Types (f g : A -> bool) (l : list A).

  Fixpoint count f l : Z := match l with [] => 0 | x :: rest => Z.b2z (f x) + count f rest end.

  Lemma count_bounds f l : 0 <= count f l <= len l.
  Proof. unfold len. induction l; cbn [count length]; lia. Qed.

  Lemma count_filter f l : count f l = len (filter f l).
  Proof. unfold len. induction l as [|x l]; cbn [count filter]; [easy|]. destruct (f x); cbn [length]; lia. Qed.

  Lemma count_negb f l : count f l + count (fun x => negb (f x)) l = len l.
  Proof. unfold len. induction l; cbn [count length]; lia. Qed.

  Lemma count_existsb f l : existsb f l = (1 <=? count f l).
  Proof. induction l as [|x l]; cbn [count existsb]; [easy|]. pose proof (count_bounds f l). lia. Qed.

  Lemma count_le f g l : (forall x, f x = true -> g x = true) -> count f l <= count g l.
  Proof. intros H. induction l as [|x l]; cbn [count]; [|specialize (H x)]; lia. Qed.

  Lemma count_lt f g l y :
    (forall x, f x = true -> g x = true) -> In y l -> f y = false -> g y = true -> count f l < count g l.
  Proof.
    intros H Hy Hf Hg. induction l as [|x l IH]; [easy|]. cbn [count]. pose proof (count_le f g l H).
    destruct Hy as [->|Hy]; [lia|]. specialize (H x). specialize (IH Hy). lia.
  Qed.

  (** Whether [related] holds of each item and every later one. *)
  Fixpoint pairwise (related : A -> A -> bool) l : bool :=
    match l with [] => true | x :: rest => forallb (related x) rest && pairwise related rest end.

  Lemma pigeonhole related f (hole : A -> Z) holes l :
    pairwise related l = true -> 0 <= holes -> (forall x, 0 <= hole x < holes) ->
    (forall x y, In x l -> In y l -> related x y = true -> f x = true -> f y = true -> hole x <> hole y) ->
    count f l <= holes.
  Proof.
    intros Hl Hholes Hrange Hdiffer. assert (N : NoDup (map hole (filter f l))).
    { induction l as [|x l IH]; [constructor|]. cbn in Hl |- *. unpack.
      assert (NoDup (map hole (filter f l))) by (apply IH; auto using in_cons).
      destruct (f x) eqn:Hx; [|easy]. constructor; [|easy].
      intros (y & E & [Hy Fy]%filter_In)%in_map_iff. apply (Hdiffer x y); auto using in_cons, in_eq. }
    apply NoDup_incl_length with (l' := range holes) in N.
    - unfold range in N. rewrite !map_length, seq_length in N. rewrite count_filter. unfold len. lia.
    - intros z (x & <- & _)%in_map_iff. now apply in_range.
  Qed.
End Count.

Lemma count_map {A B} (g : A -> B) f l : count f (map g l) = count (fun x => f (g x)) l.
Proof. induction l; cbn [map count]; congruence. Qed.

Definition all_pairs {A B} (related : A -> B -> bool) some others := forallb (fun u => forallb (related u) others) some.

Lemma all_pairs_spec {A B} (related : A -> B -> bool) some others :
  all_pairs related some others = true -> forall u v, In u some -> In v others -> related u v = true.
Proof. unfold all_pairs. intros H u v Hu Hv. unpack. specialize (H u Hu). unpack. auto. Qed.

Definition table := PositiveMap.t.
Definition empty {A} : table A := PositiveMap.empty A.
Definition key_of (z : Z) : positive := match z with Z0 => 1 | Zpos p => p~0 | Zneg p => p~1 end%positive.
Definition find {A} (t : table A) (z : Z) : option A := PositiveMap.find (key_of z) t.
Definition add {A} (z : Z) (x : A) (t : table A) : table A := PositiveMap.add (key_of z) x t.
Definition get {A} (t : table A) (default : A) (z : Z) : A := match find t z with Some x => x | None => default end.

Lemma find_empty {A} z : @find A empty z = None.
Proof. apply PositiveMap.gempty. Qed.

Lemma find_add {A} z (x : A) t y : find (add z x t) y = if y =? z then Some x else find t y.
Proof.
  destruct (Z.eqb_spec y z) as [->|H]; [apply PositiveMap.gss|]. apply PositiveMap.gso.
  destruct y, z; cbn; congruence.
Qed.

Fixpoint numbered {A} (first : Z) (l : list A) : list (Z * A) :=
  match l with [] => [] | x :: rest => (first, x) :: numbered (first + 1) rest end.

Definition table_of {A} (entries : list (Z * A)) : table A := fold_right (fun e => add (fst e) (snd e)) empty entries.

Lemma in_numbered {A} (default : A) l : forall first v,
  first <= v < first + len l -> In (v, nth (Z.to_nat (v - first)) l default) (numbered first l).
Proof.
  unfold len. induction l as [|x l IH]; cbn [length numbered]; intros first v H; [lia|].
  destruct (Z.eq_dec v first) as [->|]; [left; now rewrite Z.sub_diag|right].
  replace (Z.to_nat (v - first)) with (S (Z.to_nat (v - (first + 1)))) by lia. apply IH. lia.
Qed.

Lemma get_numbered {A} (default : A) l : forall first v,
  first <= v -> get (table_of (numbered first l)) default v = nth (Z.to_nat (v - first)) l default.
Proof.
  unfold get. induction l as [|x l IH]; intros first v H; cbn [numbered table_of fold_right fst snd].
  - rewrite find_empty. now destruct (Z.to_nat _).
  - rewrite find_add. destruct (Z.eqb_spec v first) as [->|]; [now rewrite Z.sub_diag|].
    replace (Z.to_nat (v - first)) with (S (Z.to_nat (v - (first + 1)))) by lia. apply IH. lia.
Qed.

Definition set_of (l : list Z) : table bool := fold_right (fun z => add z true) empty l.
Definition member (s : table bool) : Z -> bool := get s false.

Lemma member_set_of l z : member (set_of l) z = true <-> In z l.
Proof.
  unfold member, get. induction l as [|x l IH]; cbn [set_of fold_right In]; [now rewrite find_empty|].
  rewrite find_add. destruct (Z.eqb_spec z x); intuition congruence.
Qed.

(** For each first end of a pair, its second ends as a list and as a set. *)
Definition index := table (list Z * table bool).
Definition row (t : index) (u : Z) := get t ([], empty) u.
Definition heads (t : index) (u : Z) : list Z := fst (row t u).
Definition related (t : index) (u v : Z) : bool := member (snd (row t u)) v.

Definition index_of : list (Z * Z) -> index :=
  fold_right (fun '(u, v) t => add u (v :: heads t u, add v true (snd (row t u))) t) empty.

Lemma row_index_of pairs u :
  snd (row (index_of pairs) u) = set_of (heads (index_of pairs) u) /\
  forall v, In v (heads (index_of pairs) u) <-> In (u, v) pairs.
Proof.
  induction pairs as [|[a b] pairs [IH1 IH2]]; unfold heads, row, get in *; cbn [index_of fold_right].
  - now rewrite find_empty.
  - fold (index_of pairs). rewrite find_add. destruct (Z.eqb_spec u a) as [->|]; cbn [fst snd].
    + unfold heads, row, get. split; [now rewrite IH1|]. intros v. cbn [In]. rewrite IH2. intuition congruence.
    + split; [easy|]. intros v. cbn [In]. rewrite IH2. intuition congruence.
Qed.

Lemma in_heads pairs u v : In v (heads (index_of pairs) u) <-> In (u, v) pairs.
Proof. apply row_index_of. Qed.

Lemma related_index_of pairs u v : related (index_of pairs) u v = true <-> In (u, v) pairs.
Proof. unfold related. rewrite (proj1 (row_index_of pairs u)), member_set_of. apply in_heads. Qed.
