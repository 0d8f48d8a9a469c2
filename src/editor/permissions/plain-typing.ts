/** Types at the caret. A new line becomes a line break, where the browser would start a paragraph. */
export function typePlainly( field: Element, text: string ): void {
	const page = field.ownerDocument;
	const selection = page.getSelection();
	if ( ! text || ! selection?.rangeCount ) {
		return;
	}
	const lines = text.replace( /[\r\n]+$/, '' ).split( /\r?\n/ );
	const pasted = page.createDocumentFragment();
	// A block's text keeps new lines, and drops any break that is not its own.
	const lineBreak = () => ( field.matches( '.rich-text' ) ? '\n' : page.createElement( 'br' ) );
	pasted.append( ...lines.flatMap( ( line ) => [ lineBreak(), line ] ).slice( 1 ) );
	const range = selection.getRangeAt( 0 );
	range.deleteContents();
	range.insertNode( pasted );
	selection.collapse( range.endContainer, range.endOffset );
	field.dispatchEvent( new Event( 'input', { bubbles: true } ) );
}

/** Text from elsewhere brings links and styles, for which the whole paste would be refused. */
export function pastePlainly( page: Document ): void {
	const paste = ( event: ClipboardEvent ) => {
		const { target, clipboardData } = event;
		// What was copied in the editor keeps its merge tags.
		const isOwn = clipboardData?.getData( 'rich-text' ) === 'true';
		const field = ( target as Element ).closest?.( '.is-root-container .rich-text' );
		if ( field && ! isOwn ) {
			event.preventDefault();
			event.stopImmediatePropagation();
			typePlainly( field, clipboardData?.getData( 'text/plain' ) ?? '' );
		}
	};
	page.defaultView?.addEventListener( 'paste', paste, true );
}
