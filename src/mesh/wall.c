#include "mesh/wall.h"

/* Carbon steel. */
#define STEEL_CONDUCTIVITY 45.0   /* W/m/K */
#define STEEL_HEAT_CAPACITY 3.7e6 /* J/m3/K */

#define FLOWING_FILM 3000.0

void wall_layers(const case_values *v, const station *at, wall_layer layers[WALL_LAYERS]) {
    const root_inputs *top = top_of(v);
    const casing_inputs *pipe = at->casing >= 0 ? item_values(v, CASINGS, at->casing) : NULL;
    const double steel = at->bore + (pipe ? pipe->wall : 0);
    const double hole = steel + (pipe ? pipe->cement : 0);
    layers[STEEL] = (wall_layer){at->bore, steel, STEEL_CONDUCTIVITY, STEEL_HEAT_CAPACITY};
    layers[CEMENT] =
        (wall_layer){steel, hole, top->rock.cement_conductivity, top->rock.cement_heat_capacity};
    layers[BARE_ROCK] =
        (wall_layer){hole, INFINITY, top->rock.conductivity, top->rock.heat_capacity};
}

double layer_resistance(const wall_layer *layer, double radius) {
    return log(radius / layer->inner) / (2 * PI * layer->conductivity);
}

double flowing_film(const case_values *v) { return given_or(top_of(v)->rock.film, FLOWING_FILM); }

static int casing_at(const case_values *v, int branch, double measured) {
    for (int c = 0; c < v->spec->count[CASINGS]; c++) {
        const casing_inputs *pipe = item_values(v, CASINGS, c);
        if (v->spec->items[CASINGS][c].owner == branch && measured <= pipe->to) return c;
    }
    return -1;
}

void line_cells(const case_values *v, const geometry *g) {
    for (int i = 0; i < v->spec->model.nodes; i++) {
        station *at = &g->stations[i];
        wall_layer layers[WALL_LAYERS];
        at->bore = g->cells[i].wall_radius;
        at->casing = casing_at(v, v->spec->mesh.branch_of[i], at->measured);
        wall_layers(v, at, layers);
        const double resistance = 1 / (2 * PI * at->bore * flowing_film(v)) +
                                  layer_resistance(&layers[STEEL], layers[STEEL].outer) +
                                  layer_resistance(&layers[CEMENT], layers[CEMENT].outer);
        g->cells[i].wall_radius = layers[BARE_ROCK].inner;
        g->cells[i].lining = 2 * PI * layers[BARE_ROCK].conductivity * resistance;
    }
}
