/* The reader's two inner loops: lookup, and the search of near.py. tables.py describes the format.
 *
 * Nothing in the file is trusted. Every read checks its bounds, and every walk has a budget. A method
 * returns None when the file proves damaged. The interpreter lock is held throughout.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NO_SYMBOL 0xFFFFu
#define NO_TARGET 0xFFFFFFFFu
#define IN_ARC_TABLE 0x80000000u
#define INDEX_ENTRY_SIZE 6
#define MOST_STEPS 20000000
#define MOST_RESULTS 200000
#define MOST_EPSILONS 200
#define MOST_TRIE_NODES 20000
#define OUTLOOKS 16384
#define MOVE_LISTS 65536
#define MOST_KEPT_MOVES 1000000
#define END (-1)

enum { DONE, DAMAGED, RAISED };

typedef struct { const char *text; Py_ssize_t length; } Name;
typedef struct { uint16_t next[256], symbol; } TrieNode;
typedef struct { unsigned reads, writes; uint32_t target; double weight; } Arc;
typedef struct { uint32_t state; uint64_t symbols; } Outlook;
typedef struct { uint32_t state, first, end; } MoveList;
typedef struct { void *items; size_t count, room; } Array;

typedef struct {
    PyObject_HEAD
    Py_buffer file;
    const unsigned char *index, *arcs;
    Py_ssize_t index_size, arc_count, arc_size, symbol_count, input_count;
    PyObject *symbols; /* It owns the text of the names. */
    Name *names;
    TrieNode *trie; /* From the bytes of each input symbol to its number. */
    Outlook *outlooks; /* A cache: what can be read next from a state, after any epsilons. */
    MoveList *move_lists; /* A cache for the search: where each state's moves stand in `moves`. */
    Array moves;
} Machine;

/* A growing array */

#define AT(array, type, place) (((type *)(array).items)[place])

static inline void *extend(Array *array, size_t size, size_t more) {
    if (array->count + more >= array->room) {
        size_t room = 2 * (array->count + more) + 512 / size + 16;
        void *items = realloc(array->items, room * size);
        if (!items) return PyErr_NoMemory();
        array->items = items;
        array->room = room;
    }
    array->count += more;
    return (char *)array->items + (array->count - more) * size;
}

/* The tables */

static unsigned read16(const unsigned char *at) { return at[0] | (unsigned)at[1] << 8; }
static uint32_t read32(const unsigned char *at) { return read16(at) | (uint32_t)read16(at + 2) << 16; }

static double as_weight(uint32_t bits) {
    float weight;
    memcpy(&weight, &bits, sizeof weight);
    return weight;
}

static inline Arc arc_at(const Machine *machine, uint64_t place) {
    if (place >= (uint64_t)machine->arc_count) return (Arc){NO_SYMBOL, NO_SYMBOL, NO_TARGET, 0};
    const unsigned char *at = machine->arcs + place * machine->arc_size;
    return (Arc){read16(at), read16(at + 2), read32(at + 4), machine->arc_size > 8 ? as_weight(read32(at + 8)) : 0};
}

/* Where a state's arcs for a symbol start, if it has any. */
static inline uint64_t first_arc(const Machine *machine, uint32_t state, unsigned symbol) {
    if (state >= IN_ARC_TABLE) return (uint64_t)state - IN_ARC_TABLE + 1;
    uint64_t place = (uint64_t)state + 1 + symbol;
    if (place >= (uint64_t)machine->index_size) return machine->arc_count;
    const unsigned char *at = machine->index + place * INDEX_ENTRY_SIZE;
    return read16(at) == symbol ? read32(at + 2) % IN_ARC_TABLE : (uint64_t)machine->arc_count;
}

static int is_final(const Machine *machine, uint32_t state, double *weight) {
    if (state >= IN_ARC_TABLE) {
        Arc head = arc_at(machine, state - IN_ARC_TABLE);
        *weight = head.weight;
        return head.reads == NO_SYMBOL && head.writes == NO_SYMBOL && head.target == 1;
    }
    if (state >= (uint64_t)machine->index_size) return 0;
    const unsigned char *at = machine->index + (size_t)state * INDEX_ENTRY_SIZE;
    *weight = machine->arc_size > 8 ? as_weight(read32(at + 2)) : 0;
    return read16(at) == NO_SYMBOL && read32(at + 2) != NO_TARGET;
}

/* The symbols that a state may have arcs for: all of them in the index table, and only one in the other. */
static void symbol_range(const Machine *machine, uint32_t state, unsigned *first, unsigned *end) {
    *first = state >= IN_ARC_TABLE ? arc_at(machine, first_arc(machine, state, 0)).reads : 0;
    *end = state >= IN_ARC_TABLE && *first < machine->input_count ? *first + 1 : (unsigned)machine->input_count;
}

static int add_result(PyObject *results, const Array *text, double weight) {
    if (PyList_Size(results) >= MOST_RESULTS) return DAMAGED;
    PyObject *string = PyUnicode_FromStringAndSize(text->items, (Py_ssize_t)text->count);
    PyObject *number = string ? PyFloat_FromDouble(weight) : NULL;
    PyObject *result = number ? PyTuple_Pack(2, string, number) : NULL;
    int failed = !result || PyList_Append(results, result);
    Py_XDECREF(string);
    Py_XDECREF(number);
    Py_XDECREF(result);
    return failed ? RAISED : DONE;
}

static PyObject *finish(PyObject *results, int outcome) {
    if (outcome == DONE) return results;
    Py_XDECREF(results);
    if (outcome == RAISED) return NULL;
    /* In the headers of Python 3.12, Py_RETURN_NONE takes no reference, which 3.11 needs (CPython issue 134989). */
    return Py_BuildValue("");
}

/* Lookup, depth first. The stack is our own, so a long text cannot overflow a thread's. */

typedef struct { uint32_t state, read, written; uint16_t writes, epsilons; double weight; } Visit;

/* Bit 0 stands for the end of the text. Symbols may share a bit, which only costs a visit in vain. */
static uint64_t bit_of(unsigned symbol) { return (uint64_t)1 << (symbol ? 1 + symbol % 63 : 0); }

static uint64_t look_ahead(const Machine *machine, uint32_t state, int epsilons, long *steps);

/* Most arcs that read nothing write a tag whose suffix does not follow. This lets the walk pass them over. */
static inline uint64_t outlook(const Machine *machine, uint32_t state, int epsilons, long *steps) {
    Outlook *kept = &machine->outlooks[(state * 0x9E3779B1u >> 16) % OUTLOOKS];
    if (!kept->symbols || kept->state != state) *kept = (Outlook){state, look_ahead(machine, state, epsilons, steps)};
    return kept->symbols;
}

static uint64_t look_ahead(const Machine *machine, uint32_t state, int epsilons, long *steps) {
    if (epsilons > MOST_EPSILONS || (*steps += machine->input_count / 8 + 1) > MOST_STEPS) return UINT64_MAX;
    double final;
    uint64_t symbols = is_final(machine, state, &final) ? bit_of(0) : 0;
    unsigned symbol, end;
    for (symbol_range(machine, state, &symbol, &end); symbol < end; symbol++)
        if (symbol && first_arc(machine, state, symbol) < (uint64_t)machine->arc_count) symbols |= bit_of(symbol);
    Arc arc;
    for (uint64_t place = first_arc(machine, state, 0); symbols != UINT64_MAX && !(arc = arc_at(machine, place)).reads; place++)
        symbols |= ++*steps > MOST_STEPS ? UINT64_MAX : outlook(machine, arc.target, epsilons + 1, steps);
    return symbols;
}

/* `wanted` is the bit of what must follow an arc that reads nothing. */
static inline int visit_arcs(const Machine *machine, Array *stack, Visit from, unsigned symbol, uint64_t wanted, long *steps) {
    Arc arc;
    for (uint64_t place = first_arc(machine, from.state, symbol); (arc = arc_at(machine, place)).reads == symbol; place++) {
        if (++*steps > MOST_STEPS) return DAMAGED;
        if (!symbol && !(outlook(machine, arc.target, 0, steps) & wanted)) continue;
        if (arc.writes >= machine->symbol_count || from.epsilons > MOST_EPSILONS) return DAMAGED;
        Visit *next = extend(stack, sizeof *next, 1);
        if (!next) return RAISED;
        *next = (Visit){arc.target, from.read + (symbol != 0), from.written + 1, (uint16_t)arc.writes,
                        (uint16_t)(symbol ? 0 : from.epsilons + 1), from.weight + arc.weight};
    }
    return DONE;
}

static int add_path(const Machine *machine, const Array *path, Array *text, double weight, PyObject *results) {
    text->count = 0;
    for (size_t n = 0; n < path->count; n++) {
        Name name = machine->names[AT(*path, uint16_t, n)];
        char *end = extend(text, 1, name.length);
        if (!end) return RAISED;
        memcpy(end, name.text, name.length);
    }
    return add_result(results, text, weight);
}

/* A 0 ends the symbols. */
static int walk(const Machine *machine, const uint16_t *symbols, PyObject *results) {
    Array stack = {0}, path = {0}, text = {0};
    Visit here = {0};
    long steps = 0;
    int outcome;
    for (;;) {
        path.count = here.written;
        uint16_t *last = extend(&path, sizeof *last, 1);
        if ((outcome = last ? DONE : RAISED)) break;
        *last = here.writes;
        double final;
        unsigned coming = symbols[here.read];
        if (coming) outcome = visit_arcs(machine, &stack, here, coming, 0, &steps);
        else if (is_final(machine, here.state, &final)) outcome = add_path(machine, &path, &text, here.weight + final, results);
        if (outcome || (outcome = visit_arcs(machine, &stack, here, 0, bit_of(coming), &steps)) || !stack.count) break;
        here = AT(stack, Visit, --stack.count);
    }
    free(stack.items);
    free(path.items);
    free(text.items);
    return outcome;
}

/* Cuts text into the longest symbols. Returns their number, or 0 if some part is no symbol. */
static size_t to_symbols(const Machine *machine, const unsigned char *text, size_t size, uint16_t *symbols) {
    size_t length = 0;
    for (size_t start = 0, end = 0; start < size; start = end, length++) {
        unsigned node = 0;
        for (size_t at = start; at < size && (node = machine->trie[node].next[text[at]]); at++)
            if (machine->trie[node].symbol) symbols[length] = machine->trie[node].symbol, end = at + 1;
        if (end == start) return 0;
    }
    return length;
}

static PyObject *lookup(PyObject *self, PyObject *given) {
    const Machine *machine = (Machine *)self;
    Py_ssize_t size;
    const char *text = PyUnicode_AsUTF8AndSize(given, &size);
    if (!text) {
        if (!PyErr_ExceptionMatches(PyExc_UnicodeEncodeError)) return NULL;
        PyErr_Clear(); /* No symbol has a lone surrogate. */
        return PyList_New(0);
    }
    uint16_t *symbols = malloc((size + 1) * sizeof *symbols);
    if (!symbols) return PyErr_NoMemory();
    size_t length = to_symbols(machine, (const unsigned char *)text, size, symbols);
    PyObject *results = PyList_New(0);
    symbols[length] = 0;
    int outcome = !results ? RAISED : length ? walk(machine, symbols, results) : DONE;
    free(symbols);
    return finish(results, outcome);
}

/* The search of near.py. A string is a chain of links, each a symbol after an earlier link. */

typedef struct { int symbol; uint32_t target; double weight; } Move;
typedef struct { long before; int symbol; } Link;
typedef struct { double cost, edits; long serial, link; uint64_t hash; uint32_t state; } Beginning;
typedef struct { Array heap; double limit; } Column;

typedef struct {
    Machine *machine;
    long size, serial, steps, *typed;
    double width, most_edits, scale, added, swapped;
    double *omitted, *replaced; /* By symbol, at the typed symbol in hand. */
    Py_ssize_t length;
    Column *columns;
    Array links, second_moves, expanded, text;
    PyObject *results;
} Search;

static int find_moves(Search *search, Array *moves, uint32_t state, double so_far, int epsilons) {
    const Machine *machine = search->machine;
    double final;
    Move *move;
    if (epsilons > MOST_EPSILONS || (search->steps += machine->input_count / 8 + 1) > MOST_STEPS) return DAMAGED;
    if (is_final(machine, state, &final)) {
        if (!(move = extend(moves, sizeof *move, 1))) return RAISED;
        *move = (Move){END, state, so_far + final};
    }
    unsigned symbol, end;
    for (symbol_range(machine, state, &symbol, &end); symbol < end; symbol++) {
        Arc arc;
        for (uint64_t place = first_arc(machine, state, symbol); (arc = arc_at(machine, place)).reads == symbol; place++) {
            if (arc.writes >= machine->symbol_count || ++search->steps > MOST_STEPS) return DAMAGED;
            if (!symbol) {
                int outcome = find_moves(search, moves, arc.target, so_far + arc.weight, epsilons + 1);
                if (outcome) return outcome;
            } else if ((move = extend(moves, sizeof *move, 1))) *move = (Move){(int)symbol, arc.target, so_far + arc.weight};
            else return RAISED;
        }
    }
    return DONE;
}

/* Every search passes through the same few states, whose moves lie behind many epsilons. */
static int kept_moves(Search *search, uint32_t state, MoveList *found) {
    Machine *machine = search->machine;
    if (!machine->move_lists || machine->moves.count > MOST_KEPT_MOVES) {
        free(machine->move_lists);
        machine->moves.count = 0;
        if (!(machine->move_lists = calloc(MOVE_LISTS, sizeof(MoveList)))) return PyErr_NoMemory(), RAISED;
    }
    MoveList *kept = &machine->move_lists[(state * 0x9E3779B1u >> 16) % MOVE_LISTS];
    if (kept->first == kept->end || kept->state != state) {
        uint32_t first = (uint32_t)machine->moves.count;
        int outcome = find_moves(search, &machine->moves, state, 0, 0);
        if (outcome) return outcome;
        *kept = (MoveList){state, first, (uint32_t)machine->moves.count};
    }
    *found = *kept;
    return (search->steps += kept->end - kept->first) > MOST_STEPS ? DAMAGED : DONE;
}

static int precedes(const Beginning *one, const Beginning *other) {
    return one->cost < other->cost || (one->cost == other->cost && one->serial < other->serial);
}

static Beginning pop(Array *heap) {
    Beginning *items = heap->items, best = items[0], last = items[--heap->count];
    size_t at = 0;
    for (size_t child; (child = 2 * at + 1) < heap->count; at = child) {
        child += child + 1 < heap->count && precedes(&items[child + 1], &items[child]);
        if (!precedes(&items[child], &last)) break;
        items[at] = items[child];
    }
    items[at] = last;
    return best;
}

/* Offers a beginning to a column, after up to two more symbols; 0 is none. */
static int offer(Search *search, Py_ssize_t index, Beginning made, uint32_t state, int first, int second,
                 double cost, double edit) {
    Column *column = &search->columns[index];
    made.edits += edit;
    if (!(cost <= column->limit && made.edits <= search->most_edits)) return DONE;
    column->limit = fmin(column->limit, cost + search->width);
    for (int symbol = first; symbol; symbol = second, second = 0) {
        Link *link = extend(&search->links, sizeof *link, 1);
        if (!link) return RAISED;
        *link = (Link){made.link, symbol};
        made.link = (long)search->links.count - 1;
        made.hash = (made.hash ^ (uint64_t)symbol) * 0x9E3779B97F4A7C15u;
    }
    made.state = state, made.cost = cost, made.serial = search->serial++;
    if (!extend(&column->heap, sizeof made, 1)) return RAISED;
    Beginning *items = column->heap.items;
    size_t at = column->heap.count - 1;
    for (; at && precedes(&made, &items[(at - 1) / 2]); at = (at - 1) / 2) items[at] = items[(at - 1) / 2];
    items[at] = made;
    return DONE;
}

static int add_string(Search *search, long last, double cost) {
    size_t size = 0;
    for (long at = last; at >= 0; at = AT(search->links, Link, at).before)
        size += search->machine->names[AT(search->links, Link, at).symbol].length;
    search->text.count = 0;
    char *text = extend(&search->text, 1, size);
    if (!text) return RAISED;
    for (long at = last; at >= 0; at = AT(search->links, Link, at).before) {
        Name name = search->machine->names[AT(search->links, Link, at).symbol];
        memcpy(text + (size -= name.length), name.text, name.length);
    }
    return add_result(search->results, &search->text, cost);
}

static int offer_swaps(Search *search, Py_ssize_t index, Beginning from, Move first, double base) {
    search->second_moves.count = 0;
    int outcome = find_moves(search, &search->second_moves, first.target, 0, 0);
    for (size_t n = 0; !outcome && n < search->second_moves.count; n++) {
        Move second = AT(search->second_moves, Move, n);
        if (second.symbol != END && second.symbol == search->typed[index])
            outcome = offer(search, index + 2, from, second.target, first.symbol, second.symbol,
                            base + search->swapped + search->scale * second.weight, search->swapped);
    }
    return outcome;
}

static int expand(Search *search, Py_ssize_t index, Beginning from) {
    const int at_end = index == search->length;
    const double *limit = &search->columns[index].limit;
    MoveList moves = {0};
    int outcome = kept_moves(search, from.state, &moves);
    for (size_t n = moves.first; !outcome && n < moves.end; n++) {
        Move move = AT(search->machine->moves, Move, n);
        double base = from.cost + search->scale * move.weight;
        if (move.symbol == END) {
            if (at_end) outcome = add_string(search, from.link, base);
        } else if (base <= *limit && search->omitted[move.symbol] < INFINITY) {
            double omitted = search->omitted[move.symbol], replaced = search->replaced[move.symbol];
            outcome = offer(search, index, from, move.target, move.symbol, 0, base + omitted, omitted);
            if (!outcome && !at_end)
                outcome = offer(search, index + 1, from, move.target, move.symbol, 0, base + replaced, replaced);
            if (!outcome && index + 1 < search->length && move.symbol == search->typed[index + 1]
                && base + search->swapped <= *limit)
                outcome = offer_swaps(search, index, from, move, base);
        }
    }
    if (outcome || at_end) return outcome;
    return offer(search, index + 1, from, from.state, 0, 0, from.cost + search->added, search->added);
}

static int read_costs(const Machine *machine, PyObject *by_name, double *costs) {
    for (Py_ssize_t symbol = 0; symbol < machine->input_count; symbol++) {
        PyObject *cost = PyDict_GetItemWithError(by_name, PyTuple_GetItem(machine->symbols, symbol));
        costs[symbol] = cost ? PyFloat_AsDouble(cost) : INFINITY;
        if (PyErr_Occurred()) return RAISED;
    }
    return DONE;
}

static int search_column(Search *search, Py_ssize_t index, PyObject *place) {
    PyObject *omitted, *replaced;
    if (!PyArg_ParseTuple(place, "O!O!dd", &PyDict_Type, &omitted, &PyDict_Type, &replaced, &search->added, &search->swapped)
        || read_costs(search->machine, omitted, search->omitted) || read_costs(search->machine, replaced, search->replaced))
        return RAISED;
    Column *column = &search->columns[index];
    size_t most = (size_t)search->size * (1 + (index == search->length));
    int outcome = DONE;
    search->expanded.count = search->steps = 0;
    while (!outcome && column->heap.count && search->expanded.count < most
           && AT(column->heap, Beginning, 0).cost <= column->limit) {
        Beginning from = pop(&column->heap), *seen = search->expanded.items;
        size_t n = 0;
        while (n < search->expanded.count && (seen[n].state != from.state || seen[n].hash != from.hash)) n++;
        if (n < search->expanded.count) continue;
        if (!(seen = extend(&search->expanded, sizeof from, 1))) return RAISED;
        *seen = from;
        outcome = expand(search, index, from);
    }
    return outcome;
}

static int run_search(Search *search, PyObject *typed, PyObject *places) {
    for (Py_ssize_t index = 0; index < search->length; index++)
        if ((search->typed[index] = PyLong_AsLong(PyTuple_GetItem(typed, index))) == -1 && PyErr_Occurred()) return RAISED;
    for (Py_ssize_t index = 0; index <= search->length; index++) search->columns[index].limit = INFINITY;
    int outcome = offer(search, 0, (Beginning){.link = -1, .hash = 1}, 0, 0, 0, 0, 0);
    for (Py_ssize_t index = 0; !outcome && index <= search->length; index++)
        outcome = search_column(search, index, PyTuple_GetItem(places, index));
    return outcome;
}

static PyObject *near_typed(PyObject *self, PyObject *arguments) {
    Search search = {.machine = (Machine *)self};
    PyObject *typed, *places;
    if (!PyArg_ParseTuple(arguments, "O!O!(lddd)", &PyTuple_Type, &typed, &PyTuple_Type, &places, &search.size,
                          &search.width, &search.most_edits, &search.scale))
        return NULL;
    search.length = PyTuple_Size(typed);
    if (PyTuple_Size(places) != search.length + 1 || search.size < 0)
        return PyErr_Format(PyExc_ValueError, "a search needs a beam, and one place more than it has symbols");
    search.typed = calloc(search.length + 1, sizeof(long));
    search.columns = calloc(search.length + 1, sizeof(Column));
    search.omitted = calloc(search.machine->input_count, sizeof(double));
    search.replaced = calloc(search.machine->input_count, sizeof(double));
    search.results = search.typed && search.columns && search.omitted && search.replaced ? PyList_New(0) : PyErr_NoMemory();
    int outcome = search.results ? run_search(&search, typed, places) : RAISED;
    for (Py_ssize_t index = 0; search.columns && index <= search.length; index++) free(search.columns[index].heap.items);
    void *blocks[] = {search.typed, search.columns, search.omitted, search.replaced, search.links.items,
                      search.second_moves.items, search.expanded.items, search.text.items};
    for (size_t n = 0; n < sizeof blocks / sizeof *blocks; n++) free(blocks[n]);
    return finish(search.results, outcome);
}

/* The type */

static int read_symbols(Machine *machine) {
    size_t nodes = 1;
    if (!(machine->names = calloc(machine->symbol_count, sizeof(Name)))) return PyErr_NoMemory(), RAISED;
    for (Py_ssize_t symbol = 0; symbol < machine->symbol_count; symbol++) {
        Name *name = &machine->names[symbol];
        if (!(name->text = PyUnicode_AsUTF8AndSize(PyTuple_GetItem(machine->symbols, symbol), &name->length))) return RAISED;
        nodes += symbol < machine->input_count ? name->length : 0;
    }
    if (nodes > MOST_TRIE_NODES) return DAMAGED;
    machine->trie = calloc(nodes, sizeof(TrieNode));
    machine->outlooks = calloc(OUTLOOKS, sizeof(Outlook));
    if (!machine->trie || !machine->outlooks) return PyErr_NoMemory(), RAISED;
    uint16_t used = 0;
    for (Py_ssize_t symbol = 1; symbol < machine->input_count; symbol++) {
        TrieNode *node = machine->trie;
        for (Py_ssize_t at = 0; at < machine->names[symbol].length; at++) {
            uint16_t *next = &node->next[(unsigned char)machine->names[symbol].text[at]];
            if (!*next) *next = ++used;
            node = &machine->trie[*next];
        }
        node->symbol = (uint16_t)symbol;
    }
    return DONE;
}

static int set_up(Machine *machine, PyObject *arguments) {
    PyObject *symbols;
    Py_ssize_t start;
    if (!PyArg_ParseTuple(arguments, "y*nnnnO!n", &machine->file, &start, &machine->index_size, &machine->arc_count,
                          &machine->arc_size, &PyTuple_Type, &symbols, &machine->input_count))
        return RAISED;
    Py_INCREF(symbols);
    machine->symbols = symbols;
    machine->symbol_count = PyTuple_Size(symbols);
    Py_ssize_t left = machine->file.len - (start < 0 ? 0 : start);
    if (start < 0 || left < 0 || (machine->arc_size != 8 && machine->arc_size != 12)
        || machine->index_size < 0 || machine->index_size > left / INDEX_ENTRY_SIZE
        || machine->arc_count < 0 || machine->arc_count > (left - machine->index_size * INDEX_ENTRY_SIZE) / machine->arc_size
        || machine->input_count < 1 || machine->input_count > machine->symbol_count || machine->symbol_count > NO_SYMBOL)
        return DAMAGED;
    machine->index = (const unsigned char *)machine->file.buf + start;
    machine->arcs = machine->index + machine->index_size * INDEX_ENTRY_SIZE;
    return read_symbols(machine);
}

static PyObject *new_machine(PyTypeObject *type, PyObject *arguments, PyObject *Py_UNUSED(keywords)) {
    PyObject *self = PyType_GenericAlloc(type, 0);
    int outcome = self ? set_up((Machine *)self, arguments) : RAISED;
    if (outcome == DONE) return self;
    Py_XDECREF(self);
    return outcome == DAMAGED ? PyErr_Format(PyExc_ValueError, "the tables do not fit the file") : NULL;
}

static void free_machine(PyObject *self) {
    Machine *machine = (Machine *)self;
    PyTypeObject *type = Py_TYPE(self);
    PyBuffer_Release(&machine->file);
    Py_XDECREF(machine->symbols);
    free(machine->names);
    free(machine->trie);
    free(machine->outlooks);
    free(machine->move_lists);
    free(machine->moves.items);
    PyObject_Free(self);
    Py_DECREF(type);
}

static PyMethodDef methods[] = {{"lookup", lookup, METH_O, NULL}, {"near", near_typed, METH_VARARGS, NULL}, {0}};
static PyType_Slot slots[] = {{Py_tp_new, new_machine}, {Py_tp_dealloc, free_machine}, {Py_tp_methods, methods}, {0}};
static PyType_Spec specification = {"uyghur_fst.reader._accelerator.Machine", sizeof(Machine), 0, Py_TPFLAGS_DEFAULT, slots};
static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "_accelerator", .m_size = -1};

PyMODINIT_FUNC PyInit__accelerator(void) {
    PyObject *module = PyModule_Create(&definition);
    PyObject *type = module ? PyType_FromSpec(&specification) : NULL;
    int failed = !type || PyModule_AddType(module, (PyTypeObject *)type);
    Py_XDECREF(type);
    if (failed) Py_CLEAR(module);
    return module;
}
