/** The colours that one element's attributes state. */
import { isTransparent, toHex } from '../design/color';

/** An image, a gradient or a merge tag: nothing can be said of its colour. */
export const UNKNOWN = 'unknown';

export interface Paint {
	text?: string;
	background?: string;
	/** Colours by the property that sets them alone. */
	borders: [ string, string ][];
}

const DECLARATION =
	/(?:^|[;\ufdd3])\s*(color|background(?:-color|-image)?|border(?:-top|-right|-bottom|-left)?(?:-color)?)\s*:([^;]*)/g;
const NO_COLOR = /^(?:none|inherit|initial|unset|currentcolor)$/i;

export function attributeOf( attributes: string, name: string ): string | undefined {
	const start = attributes.indexOf( ` ${ name }="` );
	const from = start + name.length + 3;
	return start < 0 ? undefined : attributes.slice( from, attributes.indexOf( '"', from ) );
}

const colorAmong = ( value: string ) =>
	value
		.split( ' ' )
		.map( ( word ) => ( /^[#a-z]/i.test( word ) && ! isTransparent( word ) ? toHex( word ) : undefined ) )
		.find( Boolean );

function readColor( source = '' ): string | undefined {
	const value = source.replace( /!\s*important/, '' ).trim();
	if ( /^#[0-9a-f]{6}$/.test( value ) ) {
		return value;
	}
	if ( value === '' || NO_COLOR.test( value ) || isTransparent( value ) ) {
		return undefined;
	}
	return ( ! value.includes( '(' ) && colorAmong( value ) ) || UNKNOWN;
}

export function readPaint( attributes: string ): Paint {
	const style = attributeOf( attributes, 'style' ) ?? '';
	const paint: Paint = {
		text: readColor( attributeOf( attributes, 'color' ) ),
		background: readColor( attributeOf( attributes, 'bgcolor' ) ),
		borders: [],
	};
	let hasPicture = attributeOf( attributes, 'background' ) !== undefined;
	for ( const [ , property = '', value = '' ] of style.matchAll( DECLARATION ) ) {
		if ( property === 'color' ) {
			paint.text = readColor( value ) ?? paint.text;
		} else if ( property.startsWith( 'background' ) ) {
			paint.background = readColor( value ) ?? paint.background;
			hasPicture ||= paint.background === UNKNOWN;
		} else {
			const color = colorAmong( value );
			if ( color ) {
				paint.borders.push( [ `${ property.replace( '-color', '' ) }-color`, color ] );
			}
		}
	}
	// With a condition in its style, the background may differ for each reader.
	const isUnsure = hasPicture || ( paint.background && /[\ufdd1\ufdd2]/.test( style ) );
	return isUnsure ? { ...paint, background: UNKNOWN } : paint;
}
