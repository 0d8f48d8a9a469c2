/** Gives the email a landmark for where it is a page of its own, as in its web version. */
export function withLandmark( html: string ): string {
	const start = html.search( /<div [^>]*role="article"/ );
	const end = html.lastIndexOf( '</body>' );
	return start < 0
		? html
		: `${ html.slice( 0, start ) }<main>${ html.slice( start, end ) }</main>${ html.slice( end ) }`;
}
