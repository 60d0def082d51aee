# Model-written translations, by their English text.
Enough coils stay active:
  it: Restano abbastanza spire utili
  de: Es bleiben genug federnde Windungen
DIN 2095 and EN 15800, scope:
  it: DIN 2095 ed EN 15800, campo di applicazione
  de: DIN 2095 und EN 15800, Geltungsbereich
The rate between the working points is kept:
  it: La rigidezza tra i punti di lavoro è mantenuta
  de: Die Federrate zwischen den Arbeitspunkten bleibt erhalten
The drawing:
  it: Il disegno
  de: Die Zeichnung
The greatest working force is kept at its length:
  it: La forza massima di lavoro è mantenuta alla sua lunghezza
  de: Die größte Arbeitskraft bleibt bei ihrer Länge erhalten
Share of the static limit from which sizing for dynamic duty starts:
  it: Quota del limite statico da cui parte il dimensionamento in regime dinamico
  de: Anteil der statischen Grenze, von dem die dynamische Auslegung ausgeht
UNI 7900-2, calculation procedure:
  it: UNI 7900-2, procedimento di calcolo
  de: UNI 7900-2, Berechnungsgang
"What sizing makes least: the volume of wire":
  it: "Ciò che il dimensionamento minimizza: il volume del filo"
  de: "Was die Auslegung minimiert: das Drahtvolumen"
Sizing for dynamic duty leaves a reserve:
  it: Il dimensionamento in regime dinamico lascia una riserva
  de: Die dynamische Auslegung lässt eine Reserve
There is room for the loops:
  it: C'è spazio per gli occhielli
  de: Für die Ösen ist Platz
EN 13906-2, heights of loops:
  it: EN 13906-2, altezze degli occhielli
  de: EN 13906-2, Ösenhöhen
Share by which a working point may move through rounding:
  it: Quota di cui un punto di lavoro può spostarsi per arrotondamento
  de: Anteil, um den sich ein Arbeitspunkt durch Runden verschieben darf
Well within the standards' force tolerances:
  it: Ben entro le tolleranze di forza delle norme
  de: Deutlich innerhalb der Krafttoleranzen der Normen
Factor by which a rate that no load fixes may change:
  it: Fattore di cui può cambiare una rigidezza che nessun carico fissa
  de: Faktor, um den sich eine von keiner Last festgelegte Federrate ändern darf
Beyond it, this is another spring:
  it: Oltre, è un'altra molla
  de: Darüber ist es eine andere Feder
"What sizing makes least: the volume of the stack, for the travel that it gives":
  it: "Ciò che il dimensionamento minimizza: il volume del pacco, per la freccia che dà"
  de: "Was die Auslegung minimiert: das Volumen des Pakets, bezogen auf seinen Federweg"
The section is a standard size:
  it: La sezione è unificata
  de: Der Querschnitt ist genormt
UNI 3960-74, UNI 3961-74 and UNI 3962-74:
  it: UNI 3960-74, UNI 3961-74 e UNI 3962-74
  de: UNI 3960-74, UNI 3961-74 und UNI 3962-74
The rate stays near the drawing's:
  it: La rigidezza resta vicina a quella del disegno
  de: Die Federrate bleibt nahe an der der Zeichnung
The stroke stays within the one required:
  it: La corsa resta entro quella richiesta
  de: Der Hub bleibt innerhalb des geforderten
Searching for a spring that passes:
  it: Ricerca di una molla conforme
  de: Suche nach einer Feder, die besteht
The spring can be coiled:
  it: La molla si può avvolgere
  de: Die Feder lässt sich wickeln
The range of index of EN 13906-1 and -2:
  it: Il campo del rapporto di avvolgimento di EN 13906-1 e -2
  de: Der Bereich des Wickelverhältnisses von EN 13906-1 und -2
