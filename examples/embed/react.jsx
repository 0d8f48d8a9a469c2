// eslint-disable-next-line import/no-unresolved -- The package's own export, which is built.
import { init } from 'broadsheet/sdk';
import { StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

const getToken = () => fetch( '/token' ).then( ( answer ) => answer.text() );

function EmailEditor( { token } ) {
	const container = useRef( null );
	const [ status, setStatus ] = useState( 'Loading…' );
	useEffect( () => {
		const editor = init( {
			container: container.current,
			token,
			branding: { primaryColor: '#0b6e4f', poweredBy: false },
			onTokenExpired: getToken,
			onReady: () => setStatus( 'Ready' ),
			onSave: ( html ) => setStatus( `Saved: ${ html.length } characters of HTML` ),
			onError: ( { message } ) => setStatus( message ),
		} );
		return () => void editor.destroy();
	}, [ token ] );
	return (
		<>
			<p role="status">{ status }</p>
			<div ref={ container } style={ { height: '85vh' } } />
		</>
	);
}

getToken().then( ( token ) =>
	createRoot( document.getElementById( 'root' ) ).render(
		<StrictMode>
			<EmailEditor token={ token } />
		</StrictMode>
	)
);
