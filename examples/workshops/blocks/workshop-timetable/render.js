/** @type {import('broadsheet').EmailRenderer<import('../../types').Timetable>} */
const timetable = ( { attributes }, email ) => {
	const rows = attributes.lines
		.split( '\n' )
		.filter( ( line ) => line.trim() )
		.map( ( line ) => {
			const [ , time, event ] = /^\s*(\d\d?:\d\d)\s+(.+)/.exec( line ) ?? [];
			if ( ! time || ! event ) {
				throw new Error( `“${ line }” does not begin with a time, such as 9:30.` );
			}
			return [ event, time ];
		} );
	if ( rows.length === 0 ) {
		email.warn( 'The timetable is empty and is left out.' );
	}
	return email.table( rows, { striped: true, align: [ 'start', 'end' ] } );
};

registerEmailRenderer( 'workshops/timetable', timetable );
