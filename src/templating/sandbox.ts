import { filters, Liquid, type LiquidOptions } from 'liquidjs';
import { pickString } from '../compiler/json';

const PARTIAL_TAGS = [ 'include', 'render', 'layout', 'block' ];
const LIMITS: LiquidOptions = { renderLimit: 5000, memoryLimit: 1e8, parseLimit: 5e7 };

const ISO_DATE =
	/^(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01]))(?:[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)(?:\.\d+)?(Z|[+-](?:0\d|1[0-4]):?[0-5]\d)?)?$/;

type Filter = ( this: { context: { getAll: () => object } }, ...args: unknown[] ) => unknown;

/** liquidjs with plain data alone, no files, and limits on time and memory. It can include only the `templates` given. */
export function createLiquid( options: LiquidOptions = {} ): Liquid {
	const liquid = new Liquid( { ...LIMITS, ownPropertyOnly: true, strictFilters: true, templates: {}, ...options } );
	for ( const name of options.templates ? [] : PARTIAL_TAGS ) {
		delete liquid.tags[ name ];
	}
	liquid.registerFilter( 'date', zonedDate );
	return liquid;
}

/**
 * liquidjs's date filter, less its guesses, which depend on the machine. A moment is shown
 * in the site's time zone; a date with no zone is shown as written; other text is left alone.
 */
const zonedDate: Filter = function ( value, format ) {
	const date = filters.date as Filter;
	const zone = pickString( this.context.getAll(), 'site', 'timezone' ) ?? 'UTC';
	const [ , sign, hours, minutes ] = /^([+-])(\d\d):(\d\d)$/.exec( zone ) ?? [];
	const offset = sign ? -Number( `${ sign }1` ) * ( Number( hours ) * 60 + Number( minutes ) ) : zone;

	const text = typeof value === 'string' || typeof value === 'number' ? String( value ) : '';
	if ( text === 'now' || text === 'today' || /^\d{1,10}$/.test( text ) ) {
		return date.call( this, text, format, offset );
	}
	const [ , day, time = '00:00', ownZone ] = ISO_DATE.exec( text ) ?? [];
	return day
		? date.call(
				this,
				`${ day }T${ time }${ ownZone?.replace( /(\d\d)(\d\d)/, '$1:$2' ) ?? 'Z' }`,
				format,
				ownZone ? offset : 0
			)
		: value;
};
