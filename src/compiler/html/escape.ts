const ENTITIES: Record< string, string > = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
	'"': '&quot;',
	'\u00a0': '&nbsp;',
};

const toEntity = ( character: string ) => ENTITIES[ character ] ?? character;

export function escapeText( text: string ): string {
	return text.replace( /[&<>\u00a0]/g, toEntity );
}

export function escapeAttribute( text: string ): string {
	// Most hold nothing to escape, and a test costs less than a replacement that finds nothing.
	return /[&<>"]/.test( text ) ? text.replace( /[&<>"]/g, toEntity ) : text;
}

export type Attributes = Record< string, string | number | false | undefined >;

/** Leaves out what is false or undefined, and an empty style or class. */
export function attributesToHtml( attributes: Attributes ): string {
	let html = '';
	for ( const name in attributes ) {
		const value = attributes[ name ];
		const isEmpty = value === '' && ( name === 'style' || name === 'class' );
		if ( value !== undefined && value !== false && ! isEmpty ) {
			html += ` ${ name }="${ escapeAttribute( String( value ) ) }"`;
		}
	}
	return html;
}

/** An element around HTML that is already safe; a void element when there is none. */
export function tag( name: string, attributes: Attributes, html?: string ): string {
	const start = `<${ name }${ attributesToHtml( attributes ) }>`;
	return html === undefined ? start : `${ start }${ html }</${ name }>`;
}
